import { type Hex, hexByte, toRgb } from '../../color/hex.ts';
import { namedColors } from '../../scheme/scheme.ts';
import type { Theme } from '../../theme.ts';
import { withinBudget } from '../budget.ts';
import { ownEntry } from '../jinja/runtime/host-data.ts';
import { withPoint } from './decimal.ts';
import type { Compiler } from './index.ts';
import { cutPieces, printPieces, quoted } from './pieces.ts';
import { wallustVariables } from './wallust.ts';

interface Values {
  colors: Record<string, Hex>;
  texts: Record<string, string>;
  alpha: number;
}

const BRACES_OR_MARKER = /\{{2,}|\}{2,}|\{([A-Za-z_][\w.()%-]*)\}/g;
const WORD_START = /dark|light|comp|balanced|distributed|low|resize|mixed|ansi|^./g;

const alphaByte = (alpha: number) => hexByte((alpha * 255) / 100);
const inCamelCase = (name: string) => name.replace(WORD_START, (word) => word.charAt(0).toUpperCase() + word.slice(1));

const MODIFIERS: Record<string, (color: Hex, alpha: number) => string> = {
  rgb: (color) => toRgb(color).join(','),
  rgba: (color, alpha) => `rgba(${toRgb(color).join(',')},${alpha / 100})`,
  xrgba: (color, alpha) => [...toRgb(color).map(hexByte), alphaByte(alpha)].join('/'),
  strip: (color) => color.slice(1).toUpperCase(),
  red: (color) => String(toRgb(color)[0]),
  green: (color) => String(toRgb(color)[1]),
  blue: (color) => String(toRgb(color)[2]),
  alpha: (color, alpha) => `[${alpha}]${color.toUpperCase()}`,
  alpha_dec: (_, alpha) => withPoint(alpha / 100),
};

/** What `pywal = true` selects in wallust: single braces, and modifiers but no methods. */
export const wallustPywal: Compiler = (source) => {
  const pieces = withinBudget(() =>
    cutPieces(source, BRACES_OR_MARKER, ([braces, marker]) => ({
      content: marker ? readMarker(marker) : braces.slice(1),
    })),
  );
  return (theme) => withinBudget(() => printPieces(source, pieces, valuesOf(theme)));
};

function readMarker(marker: string): (values: Values) => string {
  const [name = '', ...modifiers] = marker.split('.');
  const modify = modifiers.map(modifierNamed).at(-1);
  return ({ colors, texts, alpha }) => {
    const color = ownEntry(colors, name);
    if (color) return modify ? modify(color, alpha) : color.toUpperCase();
    const text = ownEntry(texts, name);
    if (text === undefined) throw new Error(`${quoted(name)} is not defined`);
    if (modify) throw new Error(`${quoted(name)} is not a colour, so it takes no modifier`);
    return text;
  };
}

function modifierNamed(name: string) {
  const modifier = ownEntry(MODIFIERS, name);
  if (!modifier) throw new Error(`there is no modifier ${quoted(name)}`);
  return modifier;
}

function valuesOf(theme: Theme): Values {
  const { wallpaper, alpha, alpha_dec, palette, backend, colorspace } = wallustVariables(theme);
  const texts = {
    wallpaper,
    alpha: String(alpha),
    alpha_dec,
    alpha_hex: alphaByte(alpha).toUpperCase(),
    palette: inCamelCase(palette),
    backend: inCamelCase(backend),
    colorspace: inCamelCase(colorspace),
  };
  return { colors: namedColors(theme.scheme), texts, alpha };
}
