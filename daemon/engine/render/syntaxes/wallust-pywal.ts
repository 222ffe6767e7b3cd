import type { Hex } from '../../color/hex.ts';
import { namedColors } from '../../scheme/scheme.ts';
import type { Theme } from '../../theme.ts';
import { withinBudget } from '../budget.ts';
import { ownEntry } from '../jinja/runtime/host-data.ts';
import type { Compiler } from './index.ts';
import { cutPieces, printPieces, quoted } from './pieces.ts';
import { wallustVariables } from './wallust.ts';
import { MODIFIERS } from './wallust-modifiers.ts';

interface Values {
  colors: Record<string, Hex>;
  texts: Record<string, string>;
  alpha: number;
}

const BRACES_OR_MARKER = /\{{2,}|\}{2,}|\{([A-Za-z_][\w.()%-]*)\}/g;
const WORD_START = /dark|light|comp|balanced|distributed|low|resize|mixed|ansi|^./g;

const inCamelCase = (name: string) => name.replace(WORD_START, (word) => word.charAt(0).toUpperCase() + word.slice(1));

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
  const { wallpaper, alpha, alpha_dec, alpha_hex, palette, backend, colorspace } = wallustVariables(theme);
  const texts = {
    wallpaper,
    alpha: String(alpha),
    alpha_dec,
    alpha_hex,
    palette: inCamelCase(palette),
    filter: inCamelCase(palette),
    backend: inCamelCase(backend),
    colorspace: inCamelCase(colorspace),
  };
  return { colors: namedColors(theme.scheme), texts, alpha };
}
