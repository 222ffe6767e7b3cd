import { contrast } from '../color/contrast.ts';
import type { Hex } from '../color/hex.ts';
import { hueGap, toOklch } from '../color/oklch.ts';

/** One use of a colour in a style sheet. */
export interface Use {
  color: Hex;
  as: 'ground' | 'text' | 'line';
}

const COLORED = 0.055;
/** A design's main text may be tinted this much and still be plain text, as Tokyo Night's is. */
const TINTED = 0.075;
/** Each grey role holds up to this share of the way from the design's background to its text. */
const GREYS: [upTo: number, role: string][] = [
  [-0.02, 'sunken'],
  [0.04, 'background'],
  [0.15, 'surface'],
  [0.36, 'overlay'],
  [0.8, 'muted'],
];
const HUES: [hue: number, role: string][] = [
  [20, 'error'],
  [80, 'warning'],
  [145, 'success'],
  [230, 'info'],
  [310, 'secondary'],
];
const SAME_ACCENT = 25;

export const SURFACES = ['sunken', 'background', 'surface', 'overlay', 'selection'];

/**
 * Gives each colour of a design the `ui` role that it plays there. Roles go by a colour's place between the design's own
 * background and text, and not by nearness to the scheme, so a dark design works in light mode too.
 */
export function rolesInDesign(uses: Use[]): (use: Use) => string {
  const colorsAs = (as: Use['as']) => uses.filter((use) => use.as === as).map(({ color }) => color);
  const commonest = (colors: Hex[], isAlike = (a: Hex, b: Hex) => a === b) =>
    [...new Set(colors)]
      .map((color) => ({ color, count: colors.filter((one) => isAlike(one, color)).length }))
      .sort((a, b) => b.count - a.count)[0]?.color;
  const mainText = commonest(colorsAs('text'));
  const isGrey = (color: Hex) => toOklch(color).c < (color === mainText ? TINTED : COLORED);

  const [grounds, texts] = [colorsAs('ground').filter(isGrey), colorsAs('text').filter(isGrey)];
  const ground = commonest(grounds) ?? (toOklch(commonest(texts) ?? '#ffffff').l > 0.6 ? '#202020' : '#f0f0f0');
  const text =
    commonest(texts.filter((color) => contrast(color, ground) >= 4)) ??
    (toOklch(ground).l < 0.6 ? '#e0e0e0' : '#202020');
  const shareOf = (color: Hex) => (toOklch(color).l - toOklch(ground).l) / (toOklch(text).l - toOklch(ground).l);
  const isNear = (a: Hex, b: Hex) => hueGap(toOklch(a).h, toOklch(b).h) <= SAME_ACCENT;
  const vivid = uses.map(({ color }) => color).filter((color) => !isGrey(color) && shareOf(color) > 0.3);
  // Red is common as an alarm, and is the accent only where there is no other colour.
  const accent =
    commonest(
      vivid.filter((color) => hueGap(toOklch(color).h, 20) > SAME_ACCENT),
      isNear,
    ) ?? vivid[0];

  return ({ color, as }) => {
    const share = shareOf(color);
    if (isGrey(color)) {
      const role = GREYS.find(([upTo]) => share < upTo)?.[1] ?? 'text';
      if (as === 'line') return role === 'overlay' ? 'border' : role === 'muted' ? 'outline' : role;
      return as === 'text' && role === 'overlay' ? 'muted' : role;
    }
    if (share <= 0.3 && as !== 'text') return as === 'line' ? 'border' : 'overlay';
    if (accent && isNear(color, accent)) return 'accent';
    const { h } = toOklch(color);
    return HUES.toSorted(([a], [b]) => hueGap(a, h) - hueGap(b, h))[0]?.[1] ?? 'accent';
  };
}
