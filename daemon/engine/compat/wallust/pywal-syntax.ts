import { namedColors } from '../../scheme/scheme.ts';
import { ownEntry } from '../../templates/jinja/runtime/host-data.ts';
import { capitalized } from '../../templates/letter-case.ts';
import { quoted } from '../../templates/messages.ts';
import { compilerOf, cutPieces, type Given } from '../../templates/pieces.ts';
import { MODIFIERS } from './modifiers.ts';
import { wallustVariables } from './syntax.ts';

type Values = ReturnType<typeof valuesOf>;

/** A shell's `${NAME}` is left alone, as wallust 2 did, unless the name is one of the scheme's. */
const SHELL_VARIABLE =
  /\$\{(?!(?:color\d+|(?:selection_)?(?:back|fore)ground|cursor|wallpaper|alpha(?:_dec|_hex)?|palette|filter|backend|colorspace)[.}])[#!]?\w(?:[^{}\n]|\$\{[^{}\n]*\})*\}/;
const BRACES_OR_MARKER = /\{{2,}|\}{2,}|\{([A-Za-z_][\w.()%-]*)\}/g;
const MARK = new RegExp(`(${SHELL_VARIABLE.source})|${BRACES_OR_MARKER.source}`, 'g');
const WORD_START = /dark|light|comp|balanced|distributed|low|resize|mixed|ansi|^./g;

const inCamelCase = (name: string) => name.replace(WORD_START, capitalized);

/** What `pywal = true` selects in wallust: single braces, and modifiers but no methods. */
export const wallustPywal = compilerOf((source) => cutPieces(source, MARK, readPiece), valuesOf);

function readPiece([braces, variable, marker]: RegExpExecArray) {
  return { content: variable ?? (marker ? readMarker(marker) : braces.slice(1)) };
}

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

function valuesOf({ context }: Given) {
  const { wallpaper, alpha, alpha_dec, alpha_hex, palette, filter, backend, colorspace } = wallustVariables(context);
  const names = Object.entries({ palette, filter, backend, colorspace }).map(([key, name]) => [key, inCamelCase(name)]);
  const texts: Record<string, string> = {
    wallpaper,
    alpha: String(alpha),
    alpha_dec,
    alpha_hex,
    ...Object.fromEntries(names),
  };
  return { colors: namedColors(context.scheme), texts, alpha };
}
