import { parse } from 'node:path';
import { Failure, usageFailure } from '../../config/failure.ts';
import type { Palette } from '../../daemon/engine/palette/palette.ts';
import {
  decodePixels,
  extractPalette,
  medianColor,
  sortPalette,
  takeCensus,
} from '../../daemon/engine/palette/pictures/index.ts';
import { MOST_COLORS } from '../../daemon/engine/palette/pictures/limits.ts';
import { renderSheet } from '../../daemon/engine/palette/pictures/sheet.ts';
import { type Call, textFlag } from '../command.ts';
import { writeOutput } from '../files.ts';
import { printPalette, savePalette } from '../palette-output.ts';
import { encodePicture, paletteInput, pictureInput, pictureWriter, wholeNumber } from './recolor.ts';

const DEFAULTS = { colors: 16, blockSize: 16, columns: 32 };
const LONGEST_SIDE = 4096;

export async function extract(call: Call): Promise<void> {
  const [input = ''] = call.args;
  const { json, median, upTo, colors, blockSize, columns } = call.flags;
  const to = textFlag(call, 'to');
  const output = textFlag(call, 'output') ?? (to && '-');
  const sheetPath = textFlag(call, 'sheet');
  if (median && (colors || upTo)) throw usageFailure('--median gives one colour, so it takes no -n or --up-to');
  if (!sheetPath && (blockSize || columns)) throw usageFailure('--block-size and --columns need --sheet');
  const printed = [json, output === '-', sheetPath === '-'].filter(Boolean).length;
  if (printed > 1) throw usageFailure('only one of --json, the palette and the sheet can go to standard output');
  const count = wholeNumber(textFlag(call, 'colors'), '-n', MOST_COLORS) ?? DEFAULTS.colors;
  const sort = sorter(call);
  const draw = sheetPath ? sheetDrawer(call, sheetPath) : undefined;

  const file = await pictureInput(input);
  const census = takeCensus(await decodePixels(file));
  if (census.colors.length === 0) throw new Failure(`${file.path}: is wholly transparent`);
  const hex = median && medianColor(census);
  const found = hex ? { colors: [{ hex }] } : extractPalette(census, count, { upTo: upTo === true });
  const palette = sort(input === '-' ? found : { name: parse(input).name, ...found });

  const drawn = await draw?.(palette);
  if (output) savePalette(palette, output, to);
  if (sheetPath && drawn) writeOutput(sheetPath, drawn);
  if (json || !(output || sheetPath)) printPalette(palette, json === true);
}

export async function sheet(call: Call): Promise<void> {
  const [input = '', output = ''] = call.args;
  const sort = sorter(call);
  const draw = sheetDrawer(call, output, textFlag(call, 'to'));
  writeOutput(output, await draw(sort(await paletteInput(input))));
}

function sorter(call: Call): (palette: Palette) => Palette {
  const by = textFlag(call, 'sort');
  if (by === undefined) return (palette) => palette;
  if (by !== 'rgb' && by !== 'hcl') throw usageFailure(`--sort takes rgb or hcl, not "${by}"`);
  return (palette) => sortPalette(palette, by);
}

/** Checks the flags at once, before any work is done. */
function sheetDrawer(call: Call, path: string, to?: string): (palette: Palette) => Promise<Uint8Array> {
  const writer = pictureWriter(path, to);
  const blockSize = wholeNumber(textFlag(call, 'blockSize'), '--block-size', LONGEST_SIDE) ?? DEFAULTS.blockSize;
  const columns = wholeNumber(textFlag(call, 'columns'), '--columns', LONGEST_SIDE) ?? DEFAULTS.columns;
  return (palette) => encodePicture(renderSheet(palette, { blockSize, columns }), writer, path);
}
