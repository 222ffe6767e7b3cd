import { TingeError } from '../../../config/messages/errors.ts';
import { isHex } from '../color/hex.ts';
import type { Feature, Format, PaletteFile } from './format.ts';

const LONGEST_NAME = 255;

/** A palette that the format's writer can take as it is, and what was lost on the way. */
export function fitTo(format: Format, palette: PaletteFile): { fitted: PaletteFile; warnings: string[] } {
  const { label, holds = [], maxColors = Number.POSITIVE_INFINITY } = format;
  const count = palette.colors.length;
  const last = palette.colors.at(-1);
  if (!last) throw new TingeError('the palette has no colours');
  const wrong = palette.colors.find(({ hex }) => !isHex(hex.toLowerCase()));
  if (wrong) throw new TingeError(`"${wrong.hex}" is not a colour in the form #rrggbb`);

  const warnings = new Set<string>();
  const features: [Feature, words: string, isUsed: unknown][] = [
    ['title', "the palette's name", palette.name],
    ['names', 'colour names', palette.colors.some(({ name }) => name)],
    ['alpha', 'alpha', palette.colors.some(({ alpha = 1 }) => alpha < 1)],
    ['columns', 'the number of columns', palette.columns],
  ];
  const lost = features.filter(([feature, , isUsed]) => isUsed && !holds.includes(feature));
  if (lost.length) warnings.add(`${label} cannot hold ${lost.map(([, words]) => words).join(' or ')}`);
  if (count > maxColors) warnings.add(`${label} holds ${maxColors} colours, so ${count - maxColors} are left out`);

  const oneLine = (feature: Feature, name = '') => {
    if (!holds.includes(feature)) return undefined;
    const clean = name
      .slice(0, LONGEST_NAME)
      .replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, ' ')
      .trim();
    if (clean !== name.trim()) warnings.add(`names are cut to one line of ${LONGEST_NAME} printable characters`);
    return clean || undefined;
  };
  const colors = palette.colors.slice(0, maxColors);
  if (format.isPadded && count < maxColors) {
    warnings.add(`${label} always has ${maxColors} colours, so the last is repeated`);
    while (colors.length < maxColors) colors.push(last);
  }
  const fitted = {
    name: oneLine('title', palette.name),
    columns: palette.columns,
    colors: colors.map(({ hex, alpha, name }) => ({ hex: hex.toLowerCase(), alpha, name: oneLine('names', name) })),
  };
  return { fitted, warnings: [...warnings] };
}
