import type { Format } from '../format.ts';
import { colorRow, contentLines, joinLines, plainRow } from '../lines.ts';

export const homesite: Format = {
  name: 'hpl',
  label: 'a Homesite palette',
  extensions: ['hpl'],
  matches: ({ text }) => /^\s*Palette\s+Version \d/.test(text),
  read: ({ text }) => ({ colors: contentLines(text, 2, '--').map((line) => colorRow(line)) }),
  write: ({ colors }) => joinLines(['Palette', 'Version 4.0', '', ...colors.map(plainRow)], '\r\n'),
};
