import { LIMITS } from '../../config/limits.ts';
import { printable, usageError } from '../../config/messages/errors.ts';
import { hexByte } from '../../daemon/engine/color/hex.ts';
import type { PaletteFile } from '../../daemon/engine/palette-files/format.ts';
import { formatForFile, readPaletteFile, writePaletteFile } from '../../daemon/engine/palette-files/index.ts';
import { readInput, writeOutput } from './files.ts';
import { print, printJson, wantsColor, warn } from './print.ts';
import { paint } from './swatches.ts';

const DEFAULT_COLUMNS = 8;
const CELL_WIDTH = 14;

/** Reads a palette file, and tells the user where it could have been read another way. */
export function readPalette(...input: Parameters<typeof readPaletteFile>): PaletteFile {
  const { warnings = [], ...palette } = readPaletteFile(...input);
  for (const warning of warnings) warn(warning);
  return palette;
}

export function paletteInput(path: string, withDuplicates = false): PaletteFile {
  const { bytes, label } = readInput(path, LIMITS.paletteBytes);
  return readPalette(bytes, { fileName: label, withDuplicates });
}

/** Swatches on a terminal, and a line for each colour elsewhere. */
export function printPaletteFile({ name, columns, colors }: PaletteFile, json: boolean): void {
  if (json) {
    const entries = colors.map(({ hex, name = null, alpha = 1 }) => ({ hex, name, ...(alpha < 1 && { alpha }) }));
    printJson({ name: name ?? null, columns: columns ?? null, colors: entries });
    return;
  }
  const labels = colors.map(({ hex, alpha = 1, name }) =>
    `${hex}${alpha < 1 ? hexByte(alpha * 255) : ''} ${printable(name ?? '')}`.trimEnd(),
  );
  if (!wantsColor()) {
    print(labels.join('\n'));
    return;
  }
  if (name) print(printable(name));
  const cells = colors.map(({ hex }, index) => `${paint('    ', hex)} ${labels[index]?.padEnd(CELL_WIDTH - 5)}`);
  const fitting = Math.floor((process.stdout.columns || 80) / (CELL_WIDTH + 1)) || 1;
  const perRow = colors.some((color) => color.name) ? 1 : Math.min(columns || DEFAULT_COLUMNS, fitting);
  while (cells.length > 0) print(cells.splice(0, perRow).join(' ').trimEnd());
}

/** In the format that `to` names, or else the path's extension. */
export function savePaletteFile(palette: PaletteFile, path: string, to?: string): void {
  const format = to ?? formatForFile(path);
  const lack = path === '-' ? 'standard output needs a format' : `${path}: its extension is no palette format`;
  if (format === undefined) throw usageError(`${lack}: add --to`);
  const { bytes, warnings } = writePaletteFile(palette, format);
  writeOutput(path, bytes);
  for (const warning of warnings) warn(warning);
}
