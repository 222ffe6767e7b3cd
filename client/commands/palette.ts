import { LIMITS } from '../../config/limits.ts';
import { type Palette, readPalette } from '../../daemon/engine/palette/index.ts';
import { type Call, textFlag } from '../command.ts';
import { readInput } from '../files.ts';
import { printPalette, savePalette } from '../palette-output.ts';

export async function show(call: Call): Promise<void> {
  printPalette(await load(call), call.flags.json === true);
}

export async function convert(call: Call): Promise<void> {
  savePalette(await load(call), call.args[1] ?? '-', textFlag(call, 'to'));
}

async function load({ args: [path = '-'], flags }: Call): Promise<Palette> {
  const { bytes, label } = await readInput(path, LIMITS.paletteBytes);
  return readPalette(bytes, { fileName: label, withDuplicates: flags.withDuplicates === true });
}
