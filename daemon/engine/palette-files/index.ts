import { extname } from 'node:path';
import { decodeText, NOT_UTF8 } from '../../../config/files/encodings.ts';
import { causeOf, TingeError, usageError } from '../../../config/messages/errors.ts';
import { fitTo } from './fit.ts';
import type { PaletteFile, Swatch } from './format.ts';
import { detectFormat, FORMATS, formatWith } from './formats/table.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
const BINARY = /(?![\t-\r\x1a\x1b])[\0-\x1f]/;

/** There are warnings only where the file could be read in two ways. `fileName` hints at the format, and is in errors. */
export function readPaletteFile(
  bytes: Buffer,
  { fileName = 'palette', withDuplicates = false } = {},
): PaletteFile & { format: string; warnings?: string[] } {
  try {
    const warnings = new Set<string>();
    const warn = (doubt: string) => warnings.add(`${fileName}: ${doubt}`);
    const content = decodeText(bytes);
    const source = { bytes, text: BINARY.test(content) ? '' : content, extension: extensionOf(fileName), warn };
    const format = detectFormat(source);
    const { name, columns = 0, colors } = format.read(source);
    if (!colors.length) throw new Error('has no colours');
    const garbled = [name, ...colors.map((color) => color.name)].find((text) => text?.includes('\ufffd'));
    if (garbled && source.text) warn(`the name "${garbled.slice(0, 80)}" ${NOT_UTF8}`);
    return {
      ...(name && { name }),
      ...(Number.isInteger(columns) && columns > 0 && { columns }),
      colors: (withDuplicates ? colors : distinct(colors)).map(tidy),
      format: format.name,
      ...(warnings.size > 0 && { warnings: [...warnings] }),
    };
  } catch (error) {
    throw new TingeError(`${fileName}: ${causeOf(error)}`);
  }
}

/** The warnings tell what the format cannot hold. */
export function writePaletteFile(palette: PaletteFile, formatName: string): { bytes: Buffer; warnings: string[] } {
  const wanted = formatName.toLowerCase().replace(/^\./, '');
  const format = FORMATS.find(({ name, aliases }) => name === wanted || aliases?.includes(wanted));
  if (!format?.write) {
    const names = FORMATS.filter(({ write }) => write).map(({ name }) => name);
    throw usageError(`cannot write a palette as "${formatName}"; choose from ${names.join(', ')}`);
  }
  const { fitted, warnings } = fitTo(format, palette);
  return { bytes: Buffer.from(format.write(fitted)), warnings };
}

/** The format that a file's extension stands for. */
export const formatForFile = (fileName: string): string | undefined => formatWith(extensionOf(fileName))?.name;

const extensionOf = (fileName: string): string => extname(fileName).slice(1).toLowerCase();

function distinct(colors: Swatch[]): Swatch[] {
  const seen = new Set<string>();
  return colors.filter(({ hex }) => !seen.has(hex) && seen.add(hex));
}

const tidy = ({ hex, alpha = 1, name }: Swatch): Swatch => ({
  hex,
  ...(alpha < 1 && { alpha: Math.max(0, alpha) }),
  ...(name && { name }),
});
