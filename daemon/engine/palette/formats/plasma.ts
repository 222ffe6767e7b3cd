import type { Format } from '../format.ts';
import { contentLines, notAColor } from '../lines.ts';
import type { Palette } from '../palette.ts';

export const plasma: Format = {
  name: 'plasma',
  label: 'a Plasma colour scheme',
  extensions: ['colors'],
  matches: ({ text }) => /^\[(?:Colors|ColorEffects):\w+\]/m.test(text),
  read({ text }) {
    const palette: Palette = { colors: [] };
    let section = '';
    for (const line of contentLines(text)) {
      if (line.text.startsWith('[') && line.text.endsWith(']')) {
        section = line.text.slice(1, -1);
        continue;
      }
      const [, key, value = ''] = /^([^=]+)=(.*)/.exec(line.text) ?? [];
      if (!key) throw notAColor(line);
      if (section 