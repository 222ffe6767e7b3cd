import { oncePer } from '../../../config/lazy.ts';
import { contrast } from '../color/contrast.ts';
import type { Hex } from '../color/hex.ts';
import { distance, toOklch } from '../color/oklch.ts';
import { interfaceRoles, TEXT } from './interface-roles.ts';
import { ANSI_NAMES, type Scheme } from './scheme.ts';

const ACCENTS = ['accent', 'secondary', 'error', 'warning', 'success', 'info'] as const;
/** Hue counts most, so that a pale red is nearer to red than to an equally pale orange. */
const LIGHTNESS_WEIGHT = 0.3;

function unlikeness(one: Hex, other: Hex): number {
  const [p, q] = [toOklch(one), toOklch(other)];
  return distance({ ...p, l: p.l * LIGHTNESS_WEIGHT }, { ...q, l: q.l * LIGHTNESS_WEIGHT });
}

/**
 * Roles for programs that know only a terminal's eight colours, by those colours' names. Each can be read on the
 * terminal's background, and is `default` where no colour can. `on_selection` can be read on `selection`.
 */
export const slotRoles = oncePer((scheme: Scheme): Record<string, string> => {
  const ui = interfaceRoles(scheme);
  const slots = ANSI_NAMES.map((name, index) => ({ name, color: scheme.colors[index] ?? scheme.foreground }));
  const nearest = (role: keyof typeof ui) =>
    slots.map((slot) => ({ ...slot, gap: unlikeness(slot.color, ui[role]) })).sort((a, b) => a.gap - b.gap);
  const readable = (role: keyof typeof ui) =>
    nearest(role).find(({ color }) => contrast(color, scheme.background) >= TEXT);

  const inks = nearest('background');
  const pairs = nearest('accent').flatMap((ground) =>
    inks.map((ink) => ({ ground, ink, ratio: Math.min(TEXT, contrast(ink.color, ground.color)) })),
  );
  const [best] = pairs.toSorted((a, b) => b.ratio - a.ratio);
  return {
    ...Object.fromEntries(ACCENTS.map((role) => [role, readable(role)?.name ?? 'default'])),
    selection: best?.ground.name ?? 'white',
    on_selection: best?.ink.name ?? 'black',
  };
});
