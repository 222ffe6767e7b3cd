import { type Call, textFlag } from '../cli/command.ts';
import { paletteInput, printPaletteFile, savePaletteFile } from '../cli/palette-files.ts';

export function show({ args: [path = '-'], flags }: Call): void {
  printPaletteFile(paletteInput(path, flags.withDuplicates === true), flags.json === true);
}

export function convert(call: Call): void {
  const [from = '-', to = '-'] = call.args;
  savePaletteFile(paletteInput(from, call.flags.withDuplicates === true), to, textFlag(call, 'to'));
}
