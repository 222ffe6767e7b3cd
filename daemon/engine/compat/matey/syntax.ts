import { home, xdg } from '../../../../config/paths.ts';
import { type Hex, hexByte, toRgb } from '../../color/hex.ts';
import { ROLES } from '../../scheme/material/roles.ts';
import { checkTime } from '../../templates/budget.ts';
import { ownEntry } from '../../templates/jinja/runtime/host-data.ts';
import { CASES } from '../../templates/letter-case.ts';
import { quoted } from '../../templates/messages.ts';
import { compilerOf, cutPieces, type Given, type Piece, printPieces, textOf } from '../../templates/pieces.ts';
import type { TemplateSource } from '../../templates/template.ts';
import { readSections, type Section } from './sections.ts';

interface Values extends Given {
  /** In `foreach`, the role in turn and its name as `#naming` spells it. */
  role: string;
  name: string;
}

type Print = (values: Values) => string;
type Naming = (words: string[]) => string;

const ESCAPE_OR_KEY = /\\([{}])|\{([^{}]*)\}/g;
const CHANNELS = 'rgba';
const UNKNOWN_INDEX = /[^rgbaRGBA]/g;

const upperSnakeCase: Naming = (words) => CASES.snake_case(words).toUpperCase();
const flatCase: Naming = (words) => words.join('');

const NAMINGS: Record<string, Naming> = {
  snake_case: CASES.snake_case,
  'dash-case': CASES.kebab_case,
  camelCase: CASES.camel_case,
  CamelCase: CASES.pascal_case,
  UpperCamelCase: CASES.pascal_case,
  UPPERCASE: (words) => flatCase(words).toUpperCase(),
  UPPER_CASE: upperSnakeCase,
  UPPER_SNAKE_CASE: upperSnakeCase,
  lowercase: flatCase,
  flatcase: flatCase,
};

const NORM_TEXTS: Record<string, Print> = {
  image: ({ context }) => context.wallpaper,
  HOME: () => home,
  CONFIG: () => xdg.config,
};
const FOREACH_TEXTS: Record<string, Print> = { name: ({ name }) => name };

export const matey = compilerOf(compile, (given) => ({ ...given, role: '', name: '' }));

function compile(source: TemplateSource): Piece<Values>[] {
  const sections = [...readSections(source)];
  const lastOf = (wanted: Section['kind']) => sections.findLast(({ kind }) => kind === wanted);
  const namingRange = lastOf('naming')?.range;
  const namingName = namingRange ? source.text.slice(...namingRange) : 'snake_case';
  const naming = ownEntry(NAMINGS, namingName);
  const warning = naming ? undefined : `there is no naming ${quoted(namingName)}`;
  const doubt = { offset: namingRange?.[0] ?? 0, content: '', warning };
  const turns = ROLES.map((role) => ({ role, name: (naming ?? CASES.snake_case)(role.split('_')) }));

  const piecesOf = ({ kind, range }: Section): Piece<Values>[] => {
    const read = ([, brace, key = '']: RegExpExecArray) => (brace ? { content: brace } : readKey(key, kind));
    const pieces = cutPieces(source, ESCAPE_OR_KEY, read, range);
    const [offset] = range;
    if (kind === 'norm') return pieces;
    if (kind === 'out') return [{ offset, content: (render) => render.host.declareTarget?.(textOf(pieces, render)) }];
    const repeat: Piece<Values>['content'] = (render) => {
      for (const turn of turns) printPieces(pieces, { ...render, ...turn });
    };
    return [{ offset, content: repeat }];
  };
  const blocks = sections.filter(({ kind }) => kind === 'norm' || kind === 'foreach');
  const out = lastOf('out');
  return [doubt, ...(out ? piecesOf(out) : []), ...blocks.flatMap(piecesOf)];
}

function readKey(written: string, kind: Section['kind']): Omit<Piece<Values>, 'offset'> {
  const [key = '', ...rest] = written.trim().split('.');
  const text = ownEntry(kind === 'foreach' ? FOREACH_TEXTS : NORM_TEXTS, key);
  if (text) return rest.length > 0 ? { content: '', warning: `${quoted(key)} has no indexes` } : { content: text };
  const isColor = kind === 'foreach' ? key === 'color' : ROLES.includes(key);
  if (!isColor) return { content: '', warning: `${quoted(key)} is not defined` };
  const indexes = rest.length > 0 ? rest.join('.') : 'rgb';
  const [unknown] = indexes.match(UNKNOWN_INDEX) ?? [];
  const known = indexes.replace(UNKNOWN_INDEX, '');
  return {
    content: ({ context, role }) => channels(context.matugenMaterial()[context.scheme.mode][role || key] ?? '', known),
    warning: unknown && `a colour has no index ${quoted(unknown)}`,
  };
}

/** A small letter gives a channel in hex, and a capital in decimal. */
function channels(color: Hex, indexes: string): string {
  const bytes = [...toRgb(color), 255];
  return indexes.replace(/./g, (index) => {
    checkTime();
    const byte = bytes[CHANNELS.indexOf(index.toLowerCase())] ?? 0;
    return CHANNELS.includes(index) ? hexByte(byte).toUpperCase() : String(byte);
  });
}
