import { parse as parseXmlPlist } from 'fast-plist';
import { type ParseError, parse } from 'jsonc-parser/lib/esm/main.js';
import { isTable, type Table } from '../../../../config/checking.ts';
import { jsonError } from '../../../../config/formats/json.ts';
import { parseYaml } from '../../../../config/formats/yaml.ts';
import { plist } from '../../../../config/libraries.ts';
import { checkNesting } from '../../../../config/limits.ts';
import { orNothing, TingeError } from '../../../../config/messages/errors.ts';
import { withColorsQuoted } from '../read.ts';
import type { Setting } from './roles.ts';

/** The settings of parsed JSON, TOML or YAML. */
export function documentSettings(value: unknown, path: string[] = []): Setting[] {
  if (typeof value === 'string' || typeof value === 'boolean') return [{ path, value: String(value) }];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return [{ path, value }];
  if (typeof value !== 'object' || value === null) return [];
  const entries = Object.entries(isTable(value) ? withoutEditorColors(value) : value);
  // YAML's merge key adds no level.
  return entries.flatMap(([key, inner]) => documentSettings(inner, key === '<<' ? path : [...path, key.slice(0, 200)]));
}

/** VS Code has the terminal's colours among hundreds of others, and falls back on the editor's. */
function withoutEditorColors(table: Table): Table {
  if (!Object.keys(table).some((key) => key.startsWith('terminal.ansi'))) return table;
  const own = Object.entries(table).filter(([key]) => /^(terminal\.|\[)/.test(key));
  return {
    background: table['panel.background'] ?? table['editor.background'],
    foreground: table['editor.foreground'] ?? table.foreground,
    cursor: table['terminalCursor.foreground'],
    ...Object.fromEntries(own.map(([key, value]) => [key.replace('terminal.', ''), value])),
  };
}

export function yamlSettings(text: string, origin: string): Setting[] {
  const document = parseYaml(withColorsQuoted(text), origin, 'a YAML theme');
  checkNesting(document, origin);
  return documentSettings(document);
}

/** The settings of Windows Terminal and VS Code may have comments and trailing commas. */
export function jsonSettings(text: string, origin: string): Setting[] {
  const errors: ParseError[] = [];
  const document: unknown = orNothing(() => parse(text, errors, { allowTrailingComma: true }));
  if (errors.length > 0 || !document) throw jsonError(text, origin, { allowTrailingComma: true });
  checkNesting(document, origin);
  return documentSettings(document);
}

/** iTerm2's property list, in which a colour is a table of fractions. */
export function itermSettings(content: string | Buffer, origin: string): Setting[] {
  const tables = parsePlist(content, origin);
  return Object.entries(isTable(tables) ? tables : {}).flatMap(([key, fields]) => {
    const [, name, variant] = /^(.* Color)(?: \((Light|Dark)\))?$/.exec(key) ?? [];
    return name && isTable(fields) ? [{ path: variant ? [variant, name] : [name], value: cssColor(fields) }] : [];
  });
}

/** `plist` reads XML too, but prints its own complaints about it. */
function parsePlist(content: string | Buffer, origin: string): unknown {
  const isXml = typeof content === 'string';
  const read = () => (isXml ? content.includes('</plist>') && parseXmlPlist(content) : plist().parseBinary(content));
  const parsed: unknown = orNothing(read);
  if (!parsed) throw new TingeError(`${origin}: is cut off or not a valid property list`);
  if (isXml) checkNesting(parsed, origin);
  return parsed;
}

function cssColor(fields: Table): string {
  const space = fields['Color Space'] === 'P3' ? 'display-p3' : 'srgb';
  // A table in a binary list can hold another many times over, so only a number or a text is converted.
  const channels = ['Red', 'Green', 'Blue']
    .map((channel) => fields[`${channel} Component`])
    .map((value) => (typeof value === 'object' ? Number.NaN : Number(value)));
  return `color(${space} ${channels.map((channel) => channel.toFixed(8)).join(' ')})`;
}
