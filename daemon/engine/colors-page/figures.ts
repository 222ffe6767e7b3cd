import { convertRgbToHsv } from 'culori/fn';
import { hexOf } from '../notations/css.ts';
import { type Found, rounded } from '../notations/notation.ts';
import { patternNotation } from '../notations/pattern.ts';
import { withPoint } from '../templates/decimal.ts';

export type Figures = ReturnType<typeof figuresOf>;

export interface Group {
  format: string;
  colors: Figures[];
}

/** For each format, the distinct colours that it finds, in the order of their text. */
export function colorsIn(text: string, formats: string[]): Group[] {
  return formats.map((format) => {
    const distinct = new Map<string, Found>();
    for (const found of patternNotation(format).findAll(text)) distinct.set(found.text, found);
    return { format, colors: [...distinct.values()].sort((a, b) => (a.text < b.text ? -1 : 1)).map(figuresOf) };
  });
}

/** Under the names of a page template's placeholders. */
function figuresOf({ text, color }: Found) {
  const { r, g, b } = color;
  const { h = 0, s, v } = convertRgbToHsv({ r: r / 255, g: g / 255, b: b / 255 });
  return {
    string: text,
    hex: hexOf(color).toUpperCase(),
    ...{ r, g, b, a: Math.round(color.alpha * 255) },
    ...{ h: Math.round(h) % 360, s: rounded(s * 100, 2), v: rounded(v * 100, 2) },
    lum: rounded((0.299 * r + 0.587 * g + 0.114 * b) / 256, 2),
  };
}

/** Fractions always show a point, as in `100.0`. */
export const spelled = (figures: Figures) => ({
  ...figures,
  s: withPoint(figures.s),
  v: withPoint(figures.v),
  lum: withPoint(figures.lum),
});

export function tableOf(groups: Group[]): string {
  const row = (figures: Figures) => {
    const { string, r, g, b, a, hex, h, s, v, lum } = spelled(figures);
    return `${string.replaceAll('\t', ' ')}\trgba:${r},${g},${b},${a}\thex:${hex}\thsv:${h},${s},${v}\tlum:${lum}`;
  };
  return groups
    .map(({ format, colors }) => [format, '-'.repeat(format.length), ...colors.map(row)].join('\n'))
    .join('\n\n');
}
