// A config as a template: each colour becomes its role in the same notation, and all else renders as it was.
import type { Hex } from '../color/hex.ts';
import { distance, toOklch } from '../color/oklch.ts';
import { interfaceRoles } from '../scheme/interface-roles.ts';
import { numberedColors, type Scheme } from '../scheme/scheme.ts';
import { findColors } from './find.ts';
import { designsOf } from './mapping.ts';
import type { Found } from './types.ts';

export interface Replacement {
  line: number;
  text: string;
  role: string;
}

const print = (role: string, ...filters: string[]) => `{{ ${[role, ...filters].join(' | ')} }}`;

/** A colour whose digits show, in any notation, where a role has to be printed. */
const PROBE = '#abcdef';

function jinjaFor(role: string, { spell }: Found): string {
  const written = spell(PROBE);
  const upper = /AB\/?CD/.test(written) ? ['upper'] : [];
  const jinja = written
    .replace(/#abcdef/i, print(role, ...upper))
    .replace(/abcdef/i, print(role, 'strip', ...upper))
    .replace(/ab\/cd\/ef/i, print(role, 'xrgb', ...(upper.length ? [] : ['lower'])))
    .replace(
      /\b171([\s,;:]+)205([\s,;:]+)239\b/,
      `${print(role, 'red')}$1${print(role, 'green')}$2${print(role, 'blue')}`,
    );
  return jinja === written ? print(role, `like(${JSON.stringify(written.replace(/\s+(?=[(%])/g, ''))})`) : jinja;
}

/** A byte-order mark at the start of a template counts as its editor's and is dropped, so the config's is printed. */
const asText = (text: string) =>
  text.replace(/\{(?:\{+[%#]?|[%#])/g, (opening) => print(`"${opening}"`)).replace(/^\ufeff/, print('"\\ufeff"'));

export function templatize(text: string, path: string, scheme: Scheme): { template: string; replaced: Replacement[] } {
  const { background, foreground, cursor, selectionBackground } = scheme;
  const own = { background, foreground, ...numberedColors(scheme), cursor, selection_background: selectionBackground };
  const ui = Object.entries(interfaceRoles(scheme)).map(([name, color]) => [`ui.${name}`, color] as const);
  // Of two roles with one colour, the earlier is taken.
  const roles = [...Object.entries(own), ...ui].map(([name, color]) => ({ name, color, place: toOklch(color) }));
  const gapOf = (color: Hex) => {
    const wanted = toOklch(color);
    return Math.min(...roles.map(({ place }) => distance(wanted, place)));
  };

  const [usual, alphaFirst] = [
    findColors(text, path, { isAboutColors: true }),
    findColors(text, path, { isAboutColors: true, isHashArgb: true }),
  ];
  const misfit = (found: Found[]) => {
    const long = found.filter(({ start, end }) => text[start] === '#' && end - start === 9);
    return long.reduce((sum, { color }) => sum + gapOf(color), 0) / long.length;
  };
  const colors = misfit(alphaFirst) < misfit(usual) / 4 ? alphaFirst : usual;
  const [design] = colors.length ? designsOf([{ path, text, colors }]) : [];

  function roleOf(found: Found): string | undefined {
    const played = design?.roles.get(found);
    // No role is dark in light mode.
    if (played?.isShadow) return undefined;
    // A colour that the scheme has is that very role: the config was made from it.
    const exact = roles.find(({ color }) => color === found.color);
    return (exact ?? roles.find(({ name }) => name === `ui.${played?.role}`))?.name ?? played?.role;
  }

  const replaced: Replacement[] = [];
  let [template, done, line] = ['', 0, 1];
  for (const found of colors) {
    const role = roleOf(found);
    if (!role) continue;
    const between = text.slice(done, found.start);
    line += between.split('\n').length - 1;
    replaced.push({ line, text: text.slice(found.start, found.end), role });
    // A brace just before the role's own would be read as one of them.
    template += asText(between).replace(/\{$/, print('"{"')) + jinjaFor(role, found);
    done = found.end;
  }
  return { template: template + asText(text.slice(done)), replaced };
}
