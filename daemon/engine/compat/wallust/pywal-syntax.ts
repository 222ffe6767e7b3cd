import { namedColors } from '../../scheme/scheme.ts';
import { ownEntry } from '../../templates/jinja/runtime/host-data.ts';
import { capitalized } from '../../templates/letter-case.ts';
import { quoted } from '../../templates/messages.ts';
import { compilerOf, cutPieces, type Given } from '../../templates/pieces.ts';
import { MODIFIERS, wallustVariables } from './syntax.ts';

/** A shell's `${NAME}` is left alone, as wallust 2 did, unless the name is one of the scheme's. */
const SHELL_VARIABLE =
  /\$\{(?!(?:color\d+|(?:selection_)?(?:back|fore)ground|cursor|wallpaper|alpha(?:_dec|_hex)?|palette|filter|backend|colorspace)[.}])[#!]?\w(?:[^{}\n]|\$\{[^{}\n]*\})*\}/;
const BRACES_OR_MARKER = /\{{2,}|\}{2,}|\{([A-Za-z_][\w.()%-]*)\}/g;
const MARK = new RegExp(`(${SHELL_VARIABLE.source})|${BRACES_OR_MARKER.source}`, 'g');
/** In the names of its settings, which wallust prints in camel case. */
const WORD_START = /dark|light|comp|balanced|distributed|low|resize|mixed|ansi|^./g;

/** What `pywal = true` selects in wallust: single braces, and modifiers but no methods. */
export const wallustPywal = compilerOf((source) => cutPieces(source, MARK, readPiece), valuesOf);

function readPiece([braces, variable, marker]: RegExpExecArray) {
  if (!marker) return { content: variable ?? braces.slice(1) };
  const [name = '', ...modifiers] = marker.split('.');
  const modify = modifiers.map(modifierNamed).at(-1);
  const content = ({ colors, texts, alpha }: ReturnType<typeof valuesOf>) => {
    const color = ownEntry(colors, name);
    if (color) return modify ? modify(color, alpha) : color.toUpperCase();
    const text = ownEntry(texts, name);
    if (text === undefined) throw new Error(`${quoted(name)} is not defined`);
    if (modify) throw new Error(`${quoted(name)} is not a colour, so it takes no modifier`);
    return text;
  };
  return { content };
}

function modifierNamed(name: string) {
  const modifier = ownEntry(MODIFIERS, name);
  if (!modifier) throw new Error(`there is no modifier ${quoted(name)}`);
  return modifier;
}

function valuesOf({ context }: Given) {
  const { wallpaper, alpha, alpha_dec, alpha_hex, palette, filter, backend, colorspace } = wallustVariables(context);
  const texts: Record<string, string> = { wallpaper, alpha: String(alpha), alpha_dec, alpha_hex };
  for (const [key, name] of Object.entries({ palette, filter, backend, colorspace })) {
    texts[key] = name.replace(WORD_START, capitalized);
  }
  return { colors: namedColors(context.scheme), texts, alpha };
}
