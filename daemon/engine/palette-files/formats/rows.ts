// Text with a header, and then a row of numbers for each colour.

import { toRgb } from '../../color/hex.ts';
import { cutOff, type Format, type Swatch, type Warn } from '../format.ts';
import { colorRow, contentLines, joinLines, type Line, lineAfter } from '../lines.ts';
import { decimals } from '../models.ts';
import { asEightBit } from '../scales.ts';

const FIELD = /^(Name|Columns|Channels):/;

export const gimp: Format = {
  name: 'gpl',
  aliases: ['gimp'],
  label: 'a GIMP palette',
  holds: ['title', 'names', 'columns'],
  matches: ({ text }) => /^\s*GIMP Palette/.test(text),
  read({ text, warn }) {
    const lines = contentLines(text, 1);
    const field = (key: string) => lineAfter(lines, `${key}:`)?.trim();
    // Aseprite's extension.
    const channels = field('Channels') === 'RGBA' ? 4 : 3;
    const rows = lines.filter((line) => !FIELD.test(line.text));
    return { name: field('Name'), columns: Number(field('Columns')), colors: byteRows(rows, warn, () => channels) };
  },
  write: ({ name = '', columns, colors }) =>
    joinLines([
      'GIMP Palette',
      // GIMP looks for the columns only after a name.
      ...(name || columns ? [`Name: ${name}`, `Columns: ${columns ?? 0}`] : []),
      '#',
      ...colors.map(namedRow),
    ]),
};

export const kde: Format = {
  name: 'colors',
  aliases: ['kde'],
  label: 'a KDE palette',
  holds: ['names'],
  matches: ({ text }) => /^\s*KDE RGB Palette/.test(text),
  read: ({ text, warn }) => ({ colors: byteRows(contentLines(text, 1), warn) }),
  write: ({ colors }) => joinLines(['KDE RGB Palette', ...colors.map(namedRow)]),
};

export const jasc: Format = {
  name: 'psppalette',
  aliases: ['jasc'],
  label: 'a Paint Shop Pro palette',
  extensions: ['psppalette', 'pal'],
  matches: ({ text }) => /^\s*JASC-PAL/.test(text),
  read({ text, warn }) {
    const [count, ...rows] = contentLines(text, 2);
    if (!count || rows.length < Number(count.text)) throw cutOff();
    if (rows.length !== Number(count.text)) throw new Error(`line ${count.number} is not the number of its colours`);
    return { colors: byteRows(rows, warn, (row) => (/^(?:\d+\s+){3}\d+$/.test(row.text) ? 4 : 3)) };
  },
  write: ({ colors }) => joinLines(['JASC-PAL', '0100', `${colors.length}`, ...colors.map(plainRow)], '\r\n'),
};

export const homesite: Format = {
  name: 'hpl',
  label: 'a Homesite palette',
  matches: ({ text }) => /^\s*Palette\s+Version \d/.test(text),
  read: ({ text, warn }) => ({ colors: byteRows(contentLines(text, 2, '--').map(withoutStrayLetter), warn) }),
  write: ({ colors }) => joinLines(['Palette', 'Version 4.0', '', ...colors.map(plainRow)], '\r\n'),
};

export const skencil: Format = {
  name: 'spl',
  label: 'a Skencil palette',
  holds: ['names'],
  matches: ({ text }) => /^\s*##Sketch RGBPalette/.test(text),
  read: ({ text }) => ({ colors: contentLines(text).map((line) => colorRow(line, 1)) }),
  write: ({ colors }) =>
    joinLines(['##Sketch RGBPalette 0', ...colors.map(({ hex, name }) => withName(decimals(hex).join(' '), name))]),
};

/** Rows of numbers that should run to 255. */
function byteRows(lines: Line[], warn: Warn, channelsOf: (line: Line) => number = () => 3): Swatch[] {
  const fields = lines.flatMap(({ text }) => text.split(/\s+/, 3));
  const areFractions = fields.every((field) => Number(field) <= 1) && fields.some((field) => field.includes('.'));
  if (areFractions) warn('has channels from 0 to 1 where its format has 0 to 255, so they are read as fractions');
  const colors = lines.map((line) => colorRow(line, areFractions ? 1 : 255, channelsOf(line)));
  return areFractions ? colors : asEightBit(colors, warn);
}

/** A widely shared VisiBone palette has one after a number. */
const withoutStrayLetter = (row: Line): Line => ({ ...row, text: row.text.replace(/(?<=\d)[a-z]$/i, '') });
const withName = (row: string, name?: string): string => (name ? `${row}\t${name}` : row);
const plainRow = ({ hex }: Swatch): string => toRgb(hex).join(' ');
const namedRow = (color: Swatch): string => withName(plainRow(color), color.name);
