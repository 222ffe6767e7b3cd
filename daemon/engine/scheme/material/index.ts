import { argbFromHex, Blend, CorePalette, hexFromArgb, type TonalPalette } from '@material/material-color-utilities';
import { lazyRecord, once } from '../../../../config/lazy.ts';
import type { Settings } from '../../../../config/settings.ts';
import { fromRgb, type Hex, mapChannels, toRgb } from '../../color/hex.ts';
import type { Tone } from '../scheme.ts';
import { rolesOf } from './dynamic.ts';
import { customRoles, ROLES, TONES } from './roles.ts';
import { pickSource } from './seed.ts';

export type Roles = Record<string, Hex>;

/** Every part is worked out when it is first read. */
export interface Material {
  dark: Roles;
  light: Roles;
  /** By name, then by tone. */
  palettes: Record<string, Record<string, Hex>>;
}

/** `candidates` are the source colours on offer, best first. With none, the surfaces are grey. */
export function makeMaterial(candidates: Hex[], settings: Settings): Material {
  const source = pickSource(candidates, settings);

  const roles = (mode: Tone): Roles => {
    const shifted = (color: Hex) => withLightness(color, mode, settings[`material.lightness_${mode}`]);
    const own = once(() => rolesOf(source, mode, settings, candidates.length === 0));
    const custom = Object.entries(settings['material.custom_colors']).flatMap(([name, { color, blend }]) => {
      const its = once(() => rolesOf(blend ? harmonize(color, source) : color, mode, settings));
      return [
        ...['source', 'value'].map((suffix) => [`${name}_${suffix}`, () => shifted(color)] as const),
        ...customRoles(name).map(([role, primaryRole]) => [role, () => shifted(its()(primaryRole))] as const),
      ];
    });
    return lazyRecord([
      ...ROLES.map((role) => [role, () => shifted(own()(role))] as const),
      ['source_color', () => source],
      ...custom,
    ]);
  };

  return { dark: roles('dark'), light: roles('light'), palettes: tonalPalettes(source) };
}

const harmonize = (color: Hex, toward: Hex): Hex =>
  hexFromArgb(Blend.harmonize(argbFromHex(color), argbFromHex(toward)));

/**
 * Moves the mean of a role's channels as matugen's lightness flags do: around white in a dark scheme, and around black
 * in a light one. The order of the arithmetic and the rounding down decide the last digit.
 */
function withLightness(color: Hex, mode: Tone, amount: number | undefined): Hex {
  const [red, green, blue] = toRgb(color);
  const mean = (red + green + blue) / 3;
  if (amount === undefined || mean === 0) return color;
  const wanted = mode === 'dark' ? (mean / 255) * (1 - amount) + amount : (mean / 255) * (1 + amount);
  return fromRgb(mapChannels([red, green, blue], (channel) => Math.floor(channel * ((wanted / mean) * 255))));
}

const PALETTES = {
  primary: 'a1',
  secondary: 'a2',
  tertiary: 'a3',
  neutral: 'n1',
  neutral_variant: 'n2',
  error: 'error',
} as const;

/** As in matugen, they are the same for every scheme type. */
function tonalPalettes(source: Hex): Material['palettes'] {
  const core = once(() => CorePalette.of(argbFromHex(source)));
  const tones = (palette: TonalPalette) =>
    Object.fromEntries(TONES.map((tone) => [tone, hexFromArgb(palette.tone(tone))]));
  return lazyRecord(Object.entries(PALETTES).map(([name, key]) => [name, () => tones(core()[key])]));
}

/** As templates and JSON show it: the roles of the current mode, beside both modes and the palettes. */
export function materialView(material: Material, mode: Tone): Roles & Material {
  const view = Object.defineProperties({}, Object.getOwnPropertyDescriptors(material[mode]));
  return Object.defineProperties(view, Object.getOwnPropertyDescriptors(material)) as Roles & Material;
}
