import { parse } from 'node:path';
import { TingeError, usageError } from '../../config/messages/errors.ts';
import { decodePixels } from '../../daemon/engine/image/open.ts';
import type { PaletteFile } from '../../daemon/engine/palette-files/format.ts';
import { takeCensus } from '../../daemon/engine/picture-tools/census.ts';
import { medianColor, sortPalette } from '../../daemon/engine/picture-tools/order.ts';
import { extractPalette, MOST_COLORS } from '../../daemon/engine/picture-tools/quantize.ts';
import { renderSheet } from '../../daemon/engine/picture-tools/sheet.ts';
import { type Call, textFlag } from '../cli/command.ts';
import { writeOutput } from '../cli/files.ts';
import { paletteInput, printPaletteFile, savePaletteFile } from '../cli/palette-files.ts';
import { encodePicture, pictureInput, pictureWriter, wholeNumber } from './recolor.ts';

const DEFAULTS = { colors: 16, blockSize: 16, columns: 32 };
const LONGEST_SIDE = 4096;

export async function extract(call: Call): Promise<void> {
  const [input = ''] = call.args;
  const { json, median, upTo, colors, blockSize, columns } = call.flags;
  const to = textFlag(call, 'to');
  const output = textFlag(call, 'output') ?? (to && '-');
  const sheetPath = textFlag(call, 'sheet');
  if (median && (colors || upTo)) throw usageError('--median gives one colour, so it takes no -n or --up-to');
  if (!sheetPath && (blockSize || columns)) throw usageError('--block-size and --columns need --sheet');
  const printed = [json, output === '-', sheetPath === '-'].filter(Boolean).length;
  if (printed > 1) throw usageError('only one of --json, the palette and the sheet can go to standard output');
  const count = wholeNumber(textFlag(call, 'colors'), '-n', MOST_COLORS) ?? DEFAULTS.colors;
  const sort = sorter(call);
  const draw = sheetPath ? sheetDrawer(call, sheetPath) : undefined;

  const file = pictureInput(input);
  const census = takeCensus(await decodePixels(file));
  if (census.colors.length === 0) throw new TingeError(`${file.path}: is wholly transparent`);
  const hex = median && medianColor(census);
  const found = hex ? { colors: [{ hex }] } : extractPalette(census, count, { upTo: upTo === true });
  const palette = sort(input === '-' ? found : { name: parse(input).name, ...found });

  const drawn = await draw?.(palette);
  if (output) savePaletteFile(palette, output, to);
  if (sheetPath && drawn) writeOutput(sheetPath, drawn);
  if (json || !(output || sheetPath)) printPaletteFile(palette, json === true);
}

export async function sheet(call: Call): Promise<void> {
  const [input = '', output = ''] = call.args;
  const sort = sorter(call);
  const draw = sheetDrawer(call, output, textFlag(call, 'to'));
  writeOutput(output, await draw(sort(paletteInput(input))));
}

function sorter(call: Call): (palette: PaletteFile) => PaletteFile {
  const by = textFlag(call, 'sort');
  if (by === undefined) return (palette) => palette;
  if (by !== 'rgb' && by !== 'hcl') throw usageError(`--sort takes rgb or hcl, not "${by}"`);
  return (palette) => sortPalette(palette, by);
}

/** Checks the flags at once, before any work is done. */
function sheetDrawer(call: Call, path: string, to?: string): (palette: PaletteFile) => Promise<Uint8Array> {
  const writer = pictureWriter(path, to);
  const blockSize = wholeNumber(textFlag(call, 'blockSize'), '--block-size', LONGEST_SIDE) ?? DEFAULTS.blockSize;
  const columns = wholeNumber(textFlag(call, 'columns'), '--columns', LONGEST_SIDE) ?? DEFAULTS.columns;
  return (palette) => encodePicture(renderSheet(palette, { blockSize, columns }), writer, path);
}
