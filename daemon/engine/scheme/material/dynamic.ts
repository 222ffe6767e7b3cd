import * as mcu from '@material/material-color-utilities';
import { DynamicColor, DynamicScheme, Hct, TonalPalette, Variant } from '@material/material-color-utilities';
import type { Settings } from '../../../../config/settings.ts';
import type { Hex } from '../../color/hex.ts';
import type { Tone } from '../scheme.ts';

/** The colour of each Material role for one source colour and mode. */
export function rolesOf(source: Hex, mode: Tone, settings: Settings, greySurfaces = false): (role: string) => Hex {
  const type = settings['material.type'];
  const sourceColorHct = Hct.fromInt(mcu.argbFromHex(source));
  const neutral = (chroma: number) => TonalPalette.fromHueAndChroma(sourceColorHct.hue, chroma);
  // As in matugen: black, whose hue is exactly 0, turns no hue, and vibrant's outlines have chroma 10.
  const unturned = sourceColorHct.hue === 0 && (type === 'vibrant' || type === 'expressive');
  const scheme = new DynamicScheme({
    sourceColorHct,
    variant: Reflect.get(Variant, type.toUpperCase().replace('-', '_')),
    contrastLevel: settings['material.contrast'],
    isDark: mode === 'dark',
    ...(unturned && { secondaryPalette: neutral(24), tertiaryPalette: neutral(32) }),
    ...(type === 'vibrant' && { neutralVariantPalette: neutral(10) }),
    ...(greySurfaces && { neutralPalette: neutral(0), neutralVariantPalette: neutral(0) }),
  });
  return (role) => mcu.hexFromArgb((AS_IN_MATUGEN[role] ?? googles(role)).getArgb(scheme));
}

function googles(role: string): DynamicColor {
  const name = role.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Reflect.get(mcu.MaterialDynamicColors, name);
}

const isFidelity = ({ variant }: DynamicScheme) => variant === Variant.FIDELITY || variant === Variant.CONTENT;
const isMonochrome = ({ variant }: DynamicScheme) => variant === Variant.MONOCHROME;

function revised(role: string, changes: Partial<DynamicColor>): DynamicColor {
  return Object.assign(googles(role).clone(), changes);
}

const TEXT_CURVE = googles('on_secondary').contrastCurve;

function softerTextCurve(scheme: DynamicScheme) {
  const curve = TEXT_CURVE?.(scheme);
  return curve && Object.assign(curve, { low: 3 });
}

function onContainer(accent: string): DynamicColor {
  const role = `on_${accent}_container`;
  const tone = (scheme: DynamicScheme) => {
    if (accent === 'error' || !(isFidelity(scheme) || isMonochrome(scheme))) return scheme.isDark ? 90 : 10;
    const onBlack = scheme.isDark && googles(`${accent}_container`).tone(scheme) === 0;
    return onBlack ? 100 : googles(role).tone(scheme);
  };
  return revised(role, { tone, contrastCurve: TEXT_CURVE });
}

const secondaryContainer = DynamicColor.fromPalette({
  palette: (scheme) => scheme.secondaryPalette,
  tone(scheme) {
    const tone = googles('secondary_container').getTone(scheme);
    return isMonochrome(scheme) && !scheme.isDark && tone === 85 ? 90 : tone;
  },
});

/** matugen follows an earlier edition of Material than Google's library, and people's templates are tuned to it. */
const AS_IN_MATUGEN: Record<string, DynamicColor> = {
  on_primary: revised('on_primary', { contrastCurve: softerTextCurve }),
  secondary_container: secondaryContainer,
  on_primary_container: onContainer('primary'),
  on_secondary_container: onContainer('secondary'),
  on_tertiary_container: onContainer('tertiary'),
  on_error_container: onContainer('error'),
};
