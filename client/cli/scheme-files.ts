import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { isFile, readText } from '../../config/files/read-file.ts';
import { LIMITS } from '../../config/limits.ts';
import { orNothing, TingeError, usageError } from '../../config/messages/errors.ts';
import { paths } from '../../config/paths.ts';
import type { ColorsJson } from '../../daemon/engine/scheme/context.ts';
import type { FixedScheme } from '../../daemon/engine/scheme/fixed.ts';
import { schemeFromPalette } from '../../daemon/engine/themes/complete.ts';
import { SCHEME_FORMATS, type SchemeFormatName } from '../../daemon/engine/themes/formats.ts';
import { namedScheme } from '../../daemon/engine/themes/named-scheme.ts';
import { parseSchemeFile } from '../../daemon/engine/themes/read.ts';
import { readInput, writeOutput } from './files.ts';
import { readPalette } from './palette-files.ts';
import { jsonText, tell, warn } from './print.ts';

export const SCHEMES_FOLDER = join(dirname(paths.config), 'colorschemes');

export interface FixedChoice {
  subject: { kind: 'fixed'; name: string; fixed: FixedScheme };
  overrides: { alpha?: string };
}

/** A path, or else a file in one of the folders: of that name, or the only one that starts so. */
export function findSchemeFile(name: string, folders: string[]): string | undefined {
  const exact = ['.', ...folders]
    .flatMap((folder) => [resolve(folder, name), resolve(folder, `${name}.json`)])
    .find(isFile);
  const begun = folders
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((file) => join(folder, file)) : []))
    .filter((path) => basename(path).toLowerCase().startsWith(name.toLowerCase()) && isFile(path));
  return exact ?? (begun.length === 1 ? begun[0] : undefined);
}

export function loadScheme(
  name: string,
  options: { format?: string; folders?: string[]; mode?: unknown } = {},
): FixedChoice {
  const { format, folders = [SCHEMES_FOLDER] } = options;
  const only = Object.keys(SCHEME_FORMATS).find((known) => known === format?.toLowerCase().replace('.', '-'));
  if (format && !only) throw usageError(`--format must be one of ${Object.keys(SCHEME_FORMATS).join(', ')}`);
  const path = name === '-' ? name : (findSchemeFile(name, folders) ?? resolve(name));
  const { bytes, label } = readInput(path, LIMITS.paletteBytes);
  const mode = (['dark', 'light'] as const).find((tone) => tone === String(options.mode).toLowerCase());
  const file = namedScheme(bytes, label, only as SchemeFormatName | undefined, mode);
  if (!file && only) throw new TingeError(`${label}: is not a scheme of ${only}`);
  if (file && !file.notes && options.mode) warn(`--mode has no effect: ${label} is a finished scheme`);
  const { fixed, notes = [] } =
    file ?? schemeFromPalette(readPalette(bytes, { fileName: label, withDuplicates: true }), mode ?? 'dark', label);
  for (const note of notes) warn(note);
  return { subject: { kind: 'fixed', name: label, fixed }, overrides: file?.alpha ? { alpha: file.alpha } : {} };
}

/** Where a scheme is saved when no file is named. */
export const savedName = ({ wallpaper }: ColorsJson): string =>
  `${basename(wallpaper, extname(wallpaper)).replace('#', '')}.json`;

export function saveScheme(scheme: ColorsJson, path: string, onSaved = tell): void {
  // The flag's value is optional, so it easily takes a picture that was meant as the argument.
  if (existsSync(path) && !isScheme(path)) throw new TingeError(`${path}: is not a scheme, so it is not overwritten`);
  writeOutput(path, `${jsonText(scheme, 4)}\n`);
  if (path !== '-') onSaved(`saved ${path}`);
}

function isScheme(path: string): boolean {
  const text = orNothing(() => readText(path, LIMITS.paletteBytes));
  return text !== undefined && (text.trim() === '' || orNothing(() => parseSchemeFile(text, path)) !== undefined);
}
