import { execFileSync, spawnSync } from 'node:child_process';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { readJxlHeader } from '../../../../daemon/engine/image/formats/jxl-header.ts';
import { withPicture } from '../../../../daemon/engine/image/open.ts';
import { readPicture } from '../../../../daemon/engine/image/picture-file.ts';
import { visiblePixels } from '../../../../daemon/engine/image/sample.ts';
import { scratch } from '../../../support/desk.ts';
import { BLUE, draw } from '../../../support/pictures.ts';
import { BRICK, bmp, FORMATS, flat, jxl, MP4, pngClaiming, svg, words } from './files.ts';

function saved(bytes, name = 'wall.jpg') {
  const path = join(scratch(), name);
  writeFileSync(path, bytes);
  return path;
}

const pixelsAt = (path) =>
  withPicture(path, async (picture) => [
    ...visiblePixels(await picture().toColourspace('srgb').ensureAlpha().raw().toBuffer()),
  ]);
const pixelsOf = async (bytes) => pixelsAt(saved(await bytes));

function expectAll(pixels, rgb) {
  expect(pixels.length).toBeGreaterThan(0);
  expect(pixels.reduce((worst, value, n) => Math.max(worst, Math.abs(value - rgb[n % 3])), 0)).toBeLessThan(8);
}

describe.each(Object.entries(FORMATS))('%s', (_, make) => {
  test('is told by its content', async () => expectAll(await pixelsOf(make()), BRICK));

  test.each([0.5, 0.9])('is refused when cut to %f', async (part) => {
    const bytes = await make();
    await expect(pixelsOf(bytes.subarray(0, bytes.length * part))).rejects.toThrow(/wall\.jpg: is .*cut off/);
  });
});

const halfClear = () => draw(64, 64, (x) => (x < 32 ? [...BRICK, 255] : [...BRICK.toReversed(), 0]));
const animation = async () =>
  sharp([await flat().png().toBuffer(), await flat(BLUE).png().toBuffer()], { join: { animated: true } });

test.each(
  Object.entries({
    'Display P3': () => flat().withIccProfile('p3').png().toBuffer(),
    '16-bit Display P3': () => flat().toColourspace('rgb16').withIccProfile('p3').png().toBuffer(),
    'transparent pixels': () => halfClear().png().toBuffer(),
    'an animated GIF': async () => (await animation()).gif().toBuffer(),
    'an animated WebP': async () => (await animation()).webp().toBuffer(),
    'a JPEG with stray bytes': async () => {
      const jpeg = await FORMATS.jpeg();
      const scan = jpeg.indexOf(Buffer.from([0xff, 0xda]));
      return Buffer.concat([jpeg.subarray(0, scan), Buffer.alloc(3), jpeg.subarray(scan), Buffer.from('trailer')]);
    },
    'a vast SVG': () => svg('width="900000" height="900000"'),
    'an SVG after a long comment': () => `<?xml version="1.0"?><!--${'-x'.repeat(3000)}-->${svg()}`,
  }),
)('shows the right colour for %s', async (_, make) => expectAll(await pixelsOf(make()), BRICK));

test('reads CMYK and 16-bit grey', async () => {
  const cmyk = await pixelsOf(flat([128, 128, 128]).withIccProfile('cmyk').jpeg().toBuffer());
  // The press profile darkens it. This is ImageMagick's reading of the same file.
  expectAll(cmyk, [118, 118, 119]);
  expectAll(await pixelsOf(flat([90, 90, 90]).toColourspace('grey16').png().toBuffer()), [90, 90, 90]);
});

// One column: red above blue.
const table = [255, 0, 0, 0, 0, 0, 255, 0];
test.each(
  Object.entries({
    '1 bit': { depth: 1, table, pixels: words(0, 0x80) },
    '4 bits': { depth: 4, table, pixels: words(0, 0x10) },
    RLE4: { depth: 4, compression: 2, table, pixels: [1, 0, 0, 0, 1, 0x10, 0, 1] },
    RLE8: { depth: 8, compression: 1, table, pixels: [1, 0, 0, 0, 1, 1, 0, 1] },
    '565 bitfields': { depth: 16, compression: 3, table: words(0xf800, 0x7e0, 0x1f), pixels: words(0x1f, 0xf800) },
    'top-down': { height: -2, pixels: words(0xff0000, 0xff) },
    'a V5 header with no masks': { depth: 32, header: 124, table: Array(84).fill(0), pixels: words(0xff, 0xff0000) },
    'OS/2': { depth: 1, header: 12, table: [255, 0, 0, 0, 0, 255], pixels: words(0, 0x80) },
  }),
)('reads a BMP: %s', async (_, layout) => {
  const pixels = await pixelsOf(bmp({ height: 2, ...layout }));
  expect(pixels.map((value) => Math.round(value / 255))).toEqual([1, 0, 0, 0, 0, 1]);
});

test.each([
  [64, 64],
  [160, 90],
  [601, 3],
])('reads the size of a JPEG XL of %ix%i', async (width, height) => {
  expect(readJxlHeader(await jxl(draw(width, height, () => BRICK)))).toMatchObject({ width, height });
});

test('reads a JPEG XL whose header is split between boxes', async () => {
  const stream = await jxl();
  const number = (value) => Buffer.from(words(value)).reverse();
  const box = (type, ...parts) => {
    const content = Buffer.concat(parts);
    return Buffer.concat([number(content.length + 8), Buffer.from(type), content]);
  };
  const file = Buffer.concat([
    box('JXL ', number(0x0d0a870a)),
    box('ftyp', Buffer.from('jxl \0\0\0\0jxl ')),
    box('jxlp', number(0), stream.subarray(0, 2)),
    box('jxlp', number(0x80000001), stream.subarray(2)),
  ]);
  expect(readJxlHeader(file)).toEqual(readJxlHeader(stream));
  expectAll(await pixelsOf(file), BRICK);
});

async function scrambled(format) {
  const noisy = draw(64, 64, (x, y) => [x * y * 7, x * 31, y * y]);
  const bytes = await noisy.toFormat(format).toBuffer();
  return bytes.fill('\xff\xd3', bytes.length >> 1, (bytes.length >> 1) + 40, 'latin1');
}

test.each([
  ['nothing', () => '', 'is empty'],
  ['a web page', () => `<!-- x --><html><body>${svg()}</body></html>`, 'is not a picture'],
  ['a PDF', () => '%PDF-1.4', 'is not a picture'],
  ['a playlist', () => '#EXTM3U\nother.mp4', 'is not a picture'],
  ['an archive', () => gzipSync('text'), 'is not a picture'],
  ['a vast PNG', () => pngClaiming(90_000), 'is too large: 90000x90000'],
  ['a vast BMP', () => bmp({ width: 90_000, height: 90_000, pixels: [0] }), 'is too large: 90000x90000'],
  [
    'a vast JPEG XL',
    () => Buffer.from([0xff, 0x0a, ...words(4 | (89_999 << 3) | (1 << 21) | (1 << 24))]),
    'is too large: 90000x90000',
  ],
  ['an SVG that links a file', () => svg(undefined, '<image href="w.jpg"/>'), 'refers to another file, "w.jpg"'],
  ['the same, gzipped', () => gzipSync(svg(undefined, '<image href="w.jpg"/>')), 'refers to another file'],
  ['a corrupt PNG', () => scrambled('png'), 'is damaged'],
  ['a corrupt JPEG', () => scrambled('jpeg'), 'is damaged'],
])('refuses %s', async (_, make, cause) => {
  await expect(pixelsOf(make())).rejects.toThrow(`wall.jpg: ${cause}`);
});

test('identifies a video of many gigabytes by a little of it', () => {
  const path = saved(MP4);
  truncateSync(path, 5e9);
  const { bytes } = readPicture(path);
  truncateSync(path, 5e9 + 1);
  expect(bytes.length).toBeLessThan(3e6);
  expect(readPicture(path).bytes.equals(bytes)).toBe(false);
});

describe.skipIf(spawnSync('ffmpeg', ['-version']).status !== 0)('with ffmpeg', () => {
  const color = (name, seconds) => ['-f', 'lavfi', '-i', `color=${name}:s=64x48:r=5:d=${seconds}`];
  const opening = (seconds) => [...color('black', seconds), ...color('0xc83c28', 1), '-filter_complex', 'concat'];

  test.each([
    ['a.mp4', opening(600), BRICK],
    ['http:a.mkv', opening(3), BRICK],
    ['-x.avi', opening(3), BRICK],
    ['one-frame.mov', color('0xc83c28', 0.2), BRICK],
    ['black.mp4', color('black', 2), [0, 0, 0]],
  ])('reads %s', async (name, source, rgb) => {
    const path = join(scratch(), name);
    execFileSync('ffmpeg', ['-v', 'error', ...source, '-c:v', 'mpeg4', '-q:v', '1', path]);
    expectAll(await pixelsAt(path), rgb);
  });
});
