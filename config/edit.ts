import { stringify } from 'smol-toml';
import { type AST, getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import { isTable, type Table } from './checking.ts';
import { parseToml } from './formats/toml.ts';

/** Changes to TOML text that leave its comments and layout as they are. */

interface Edit {
  from: number;
  to?: number;
  text: string;
}

/** A `key = value`, and the whole key of the table that it is written in. */
interface Pair {
  key: string[];
  within: string[];
  node: AST.TOMLKeyValue;
}

/** Adds whatever the text lacks. A value that is there stays, and a list gains the items that it lacks. */
export function mergeIntoToml(original: string, document: Table): string {
  return withPlainLines(original, (text) => {
    const { pairs, tables } = outline(text);
    const edits: Edit[] = [];

    /** Gives what can only be added as new sections at the end. */
    const merge = (at: string[], held: Table, wanted: Table): Table => {
      const nested: [string, unknown][] = [];
      const fresh: [string, unknown][] = [];
      for (const [name, value] of Object.entries(wanted)) {
        const own = held[name];
        if (!Object.hasOwn(held, name)) fresh.push([name, value]);
        else if (isTable(own) && isTable(value)) {
          const rest = merge([...at, name], own, value);
          if (Object.keys(rest).length) nested.push([name, rest]);
        } else if (Array.isArray(value)) {
          const pair = pairs.find(({ key }) => isSame(key, [...at, name]));
          if (pair) edits.push(...extendList(pair.node.value, value));
        }
      }
      const place = placeFor(at, text, pairs, tables);
      const isSection = (value: unknown) => !place || (!place.isInline && isTable(value));
      const lines = fresh.filter(([, value]) => !isSection(value));
      if (place && lines.length) edits.push(place.add(lines.map(([name, value]) => [[...at, name], value])));
      return Object.fromEntries([...nested, ...fresh.filter(([, value]) => isSection(value))]);
    };

    const sections = merge([], parseToml(text, 'the config'), document);
    const edited = applyEdits(text, edits);
    return Object.keys(sections).length ? `${withGap(edited)}${stringify(sections)}` : edited;
  });
}

/** Gives single pairs another name and value, where `change` returns them. */
export function rewriteInToml(
  original: string,
  change: (key: string[], value: unknown) => [name: string, value: unknown] | undefined,
): string {
  return withPlainLines(original, (text) => {
    const edits = outline(text).pairs.flatMap(({ key, node }): Edit[] => {
      const held = getStaticTOMLValue(node.value);
      const [name, value] = change(key, held) ?? [];
      if (name === undefined) return [];
      const replace = ({ range: [from, to] }: AST.TOMLNode, text: string) => ({ from, to, text });
      return [
        ...(name === key.at(-1) ? [] : [replace(node.key.keys.at(-1) ?? node.key, keyText([name]))]),
        ...(value === held ? [] : [replace(node.value, valueText(value))]),
      ];
    });
    return applyEdits(text, edits);
  });
}

/** Takes items out of a list. */
export function removeFromTomlList(original: string, name: string, isUnwanted: (item: string) => boolean): string {
  return withPlainLines(original, (text) => {
    const node = outline(text).pairs.find(({ key }) => isSame(key, name.split('.')))?.node.value;
    if (!node) return text;
    if (node.type !== 'TOMLArray') {
      const kept = itemsOf(getStaticTOMLValue(node)).filter((item) => !isUnwanted(`${item}`));
      return applyEdits(text, [{ from: node.range[0], to: node.range[1], text: valueText(kept) }]);
    }
    const item = node.elements.find((element) => isUnwanted(`${getStaticTOMLValue(element)}`));
    if (!item) return text;
    const [head, tail] = [text.slice(0, item.range[0]), text.slice(item.range[1])];
    const [comma] = tail.match(/^(\s|#.*\n)*, */) ?? [];
    const [before, after] = comma ? [head, tail.slice(comma.length)] : [head.replace(/, *$/, ''), tail];
    return removeFromTomlList(
      (after.startsWith('\n') ? before.replace(/\n[ \t]*$/, '') : before) + after,
      name,
      isUnwanted,
    );
  });
}

/** The config takes "a, b" for a list. */
const itemsOf = (value: unknown): unknown[] =>
  typeof value === 'string' ? (value.match(/[^,\s]([^,]*[^,\s])?/g) ?? []) : [value].flat();

function outline(text: string): { pairs: Pair[]; tables: AST.TOMLTable[] } {
  const pairsIn = (within: string[], body: AST.TOMLKeyValue[]): Pair[] =>
    body.flatMap((node) => {
      const key = [...within, ...getStaticTOMLValue(node.key)];
      return [{ key, within, node }, ...(node.value.type === 'TOMLInlineTable' ? pairsIn(key, node.value.body) : [])];
    });
  const { body } = parseTOML(text).body[0];
  const tables = body.filter((node) => node.type === 'TOMLTable');
  const top = body.filter((node) => node.type === 'TOMLKeyValue');
  return { tables, pairs: [...pairsIn([], top), ...tables.flatMap((table) => pairsIn(headerOf(table), table.body))] };
}

interface Place {
  /** It lies between braces, so no section can add to it. */
  isInline: boolean;
  add(members: [key: string[], value: unknown][]): Edit;
}

/** Where a table's new members go. One that only its subtables' headers imply has no such place. */
function placeFor(at: string[], text: string, pairs: Pair[], tables: AST.TOMLTable[]): Place | undefined {
  const place = (within: string[], from: number, isInline: boolean, layOut: (lines: string[]) => string): Place => ({
    isInline,
    add: (members) => ({
      from,
      text: layOut(members.map(([key, value]) => `${keyText(key.slice(within.length))} = ${valueText(value)}`)),
    }),
  });
  const below = (within: string[], { range }: AST.TOMLNode) =>
    place(within, `${text}\n`.indexOf('\n', range[1]), false, (lines) => `\n${lines.join('\n')}`);

  const last = pairs.findLast(({ key, within }) => within.length <= at.length && isBelow(key, at));
  if (last?.node.parent.type === 'TOMLInlineTable') {
    return place(last.within, last.node.range[1], true, (lines) => `, ${lines.join(', ')}`);
  }
  if (last) return below(last.within, last.node);
  const braces = pairs.find(({ key }) => isSame(key, at))?.node.value;
  if (braces) return place(at, braces.range[0] + 1, true, (lines) => ` ${lines.join(', ')} `);
  const header = tables.find((table) => isSame(headerOf(table), at));
  if (header) return below(at, header.key);
  if (at.length) return undefined;

  const [first] = tables;
  const opening = text && !text.endsWith('\n') ? '\n' : '';
  if (!first) return place(at, text.length, false, (lines) => `${opening}${lines.join('\n')}\n`);
  // The comment right above a header belongs to it.
  const above = text.slice(0, first.range[0]).split('\n').slice(0, -1);
  const kept = above.slice(0, above.findLastIndex((line) => !line.trim()) + 1);
  return place(at, kept.join('').length + kept.length, false, (lines) => `${lines.join('\n')}\n\n`);
}

function extendList(node: AST.TOMLContentNode, wanted: unknown[]): Edit[] {
  const held: unknown = getStaticTOMLValue(node);
  if (typeof held !== 'string' && !Array.isArray(held)) return [];
  const items = itemsOf(held);
  const known = new Set(items.map(valueText));
  const missing = wanted.filter((item) => !known.has(valueText(item)));
  if (!missing.length) return [];
  const last = node.type === 'TOMLArray' && node.elements.at(-1);
  // Paths are long, and a diff is clearer with one a line.
  const lines = missing.map((item) => `\n  ${valueText(item)}`).join(',');
  if (node.type === 'TOMLArray' && missing.every((item) => `${item}`.includes('/')))
    return [last ? { from: last.range[1], text: `,${lines}` } : { from: node.range[0] + 1, text: `${lines},\n` }];
  if (last) return [{ from: last.range[1], text: `, ${missing.map(valueText).join(', ')}` }];
  if (node.type === 'TOMLArray') return [{ from: node.range[0] + 1, text: missing.map(valueText).join(', ') }];
  return [{ from: node.range[0], to: node.range[1], text: valueText([...items, ...missing]) }];
}

const headerOf = (table: AST.TOMLTable) => table.resolvedKey.map(String);
const isBelow = (key: string[], table: string[]) =>
  key.length > table.length && table.every((part, index) => part === key[index]);
const isSame = (a: string[], b: string[]) => isBelow([...a, ''], b) && a.length === b.length;

const keyText = (key: string[]) => key.map((part) => (/^[\w-]+$/.test(part) ? part : valueText(part))).join('.');

function valueText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (!isTable(value)) return stringify({ value }).slice('value = '.length).trimEnd();
  const members = Object.entries(value).map(([name, member]) => `${keyText([name])} = ${valueText(member)}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

/** Edits at one spot come out in the order given. */
function applyEdits(text: string, edits: Edit[]): string {
  const backwards = edits.toSorted((a, b) => a.from - b.from).reverse();
  return backwards.reduce((rest, { from, to = from, text }) => rest.slice(0, from) + text + rest.slice(to), text);
}

const withGap = (text: string) =>
  !text || text.endsWith('\n\n') ? text : `${text}${text.endsWith('\n') ? '\n' : '\n\n'}`;

/** Lets `edit` see only line feeds, and gives the result the text's own line ends. */
function withPlainLines(text: string, edit: (plain: string) => string): string {
  const plain = text.replace(/\r\n?/g, '\n');
  const edited = edit(plain);
  return edited === plain ? text : edited.replaceAll('\n', text.match(/\r\n?|\n/)?.[0] ?? '\n');
}
