import type { Format } from '../format.ts';
import { contentLines } from '../lines.ts';
import type { Palette } from '../palette.ts';

const FIELD = /^(Name|Columns|Channels):/;

export const gimp: Format = {
  name: 'gpl',
  aliases: ['gimp'],
  label: 'a GIMP palette',
  extensions: ['gpl'],
  holds: ['title', 'names', 'columns'],
  matches: ({ text }) => /^\s*GIMP Palette/.test(text),
  read({ text }) {
    const lines = contentLines(text, 1);
    const field = (key: string) => lines.find((line) => line.text.startsWith(`${key}:`))?.text.slice(key.length + 1).trim();
    // Aseprite's extension.
    const channels = field('Channels') 