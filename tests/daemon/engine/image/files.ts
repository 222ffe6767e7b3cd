// Pictures in the formats that sharp cannot write.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { crc32, gzipSync } from 'node:zlib';
import { draw } from '../../../support/pictures.ts';

const require = createRequire(import.meta.url);

export const BRICK = [200, 60, 40];
export const flat = (pixel = BRICK) => draw(64, 64, () => pixel);
/** A flat BRICK square in Display P3, written by heif-enc. */
export const HEIC = readFileSync(new URL('display-p3.heic', import.meta.url));
export const MP4 = Buffer.from('\0\0\0\x10ftypisom\0\0\0\0\0\0\0\0mdat', 'latin1');

export function svg(size = 'width="64" height="64"', content = '') {
  const rect = `<rect width="100%" height="100%" fill="rgb(${BRICK})"/>`;
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${rect}${content}</svg>`);
}

export async function jxl(picture = flat()) {
  const { default: create } = await import('@jsquash/jxl/codec/enc/jxl_enc.js');
  const { defaultOptions } = await import('@jsquash/jxl/meta.js');
  const encoder = await create({ wasmBinary: readFileSync(require.resolve('@jsquash/jxl/codec/enc/jxl_enc.wasm')) });
  const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return Buffer.from(encoder.encode(data, info.width, info.height, { ...defaultOptions, quality: 98, effort: 1 }));
}

export function inJxlContainer(stream) {
  const box = (type, content) => [Buffer.from(words(content.length + 8)).reverse(), Buffer.from(type), content];
  const parts = [box('JXL ', Buffer.from([13, 10, 0x87, 10])), box('ftyp', Buffer.from('jxl \0\0\0\0jxl '))];
  return Buffer.concat([...parts.flat(), ...box('jxlc', stream)]);
}

export const words = (...values) => [...new Uint8Array(Int32Array.from(values).buffer)];

/** `table` is what follows the 40 bytes of the plain header: masks or a palette. */
export function bmp({ width = 1, height = 1, depth = 24, compression = 0, header = 40, table = [], pixels }) {
  const colors = depth <= 8 ? table.length / 4 : 0;
  const info = [...words(header, width, height), 1, 0, depth, 0, ...words(compression, 0, 0, 0, colors, 0), ...table];
  return bmpFile(header === 12 ? [...words(12), width, 0, height, 0, 1, 0, depth, 0, ...table] : info, pixels);
}

function bmpFile(info, pixels) {
  const offset = 14 + info.length;
  return Buffer.from([66, 77, ...words(offset + pixels.length, 0, offset), ...info, ...pixels]);
}

export async function pngClaiming(side) {
  const png = await flat().png().toBuffer();
  png.writeUInt32BE(side, 16);
  png.writeUInt32BE(side, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

/** A flat BRICK picture in each format. */
export const FORMATS = {
  jpeg: () => flat().jpeg().toBuffer(),
  png: () => flat().png().toBuffer(),
  webp: () => flat().webp().toBuffer(),
  avif: () => flat().avif({ effort: 0 }).toBuffer(),
  gif: () => flat().gif().toBuffer(),
  tiff: () => flat().tiff().toBuffer(),
  svg: () => svg(),
  svgz: () => gzipSync(svg()),
  bmp: () => bmp({ height: 8, pixels: Array(8).fill([40, 60, 200, 0]).flat() }),
  jxl: () => jxl(),
  'jxl in a container': async () => inJxlContainer(await jxl()),
  heic: () => HEIC,
};
