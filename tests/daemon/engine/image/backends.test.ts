import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../../config/wallust-names.ts';
import { samplePicture } from '../../../../daemon/engine/image/backends/index.ts';
import { encodedPicture } from '../../../../daemon/engine/image/picture.ts';
import { SAMPLE_SIDE } from '../../../../daemon/engine/image/sample.ts';
import { BLUE, draw, RED } from '../../../support/pictures.ts';

async function sample(drawing, backend) {
  const bytes = await drawing.clone().png().toBuffer();
  const flat = await samplePicture(() => sharp(bytes), backend);
  return Array.from({ length: flat.length / 3 }, (_, at) => [...flat.subarray(at * 3, at * 3 + 3)]);
}

const share = (pixels, rgb) =>
  pixels.filter((pixel) => pixel.every((byte, at) => Math.abs(byte - rgb[at]) < 12)).length / pixels.length;
const busy = draw(300, 150, (x, y) => [x % 256, y, (x * y) % 256]);

describe.each(BACKENDS)('%s', (backend) => {
  test('gives a small sample, the same each time', async () => {
    const pixels = await sample(busy, backend);
    expect(pixels.length).toBeLessThanOrEqual(SAMPLE_SIDE ** 2);
    expect((await sample(busy, backend)).join()).toBe(pixels.join());
  });

  test('keeps proportions', async () => {
    const quarter = draw(400, 200, (x) => (x < 100 ? RED : BLUE));
    expect(share(await sample(quarter, backend), RED)).toBeCloseTo(0.25, 1);
  });

  test.each([255, 40])('counts only what shows, at alpha %i', async (alpha) => {
    const half = draw(200, 200, (x) => (x < 100 ? [...RED, alpha] : [...BLUE, 0]));
    expect(share(await sample(half, backend), RED)).toBeGreaterThan(0.97);
  });

  test('takes one pixel, or none', async () => {
    const [dot, nothing] = [draw(1, 1, () => RED), draw(8, 8, () => [...RED, 0])];
    expect(share(await sample(dot, backend), RED)).toBe(1);
    expect(await sample(nothing, backend)).toEqual([]);
  });
});

test('each backend samples in its own way', async () => {
  const samples = Object.fromEntries(await Promise.all(BACKENDS.map(async (name) => [name, await sample(busy, name)])));
  expect(new Set(Object.values(samples).map(String)).size).toBe(BACKENDS.length);
  expect(samples.resized).toHaveLength(112 * 56);
  expect(new Set(samples.wal.map(String)).size).toBe(16);
  expect(new Set(samples.kmeans.map(String)).size).toBe(32);
});

test('full sees what a grid misses and a reduction blurs', async () => {
  const lines = draw(1120, 112, (x) => (x % 10 === 0 ? RED : BLUE));
  expect(share(await sample(lines, 'full'), RED)).toBeCloseTo(0.1, 3);
});

test('a large PNG with alpha gives the same sample whole as shrunk', async () => {
  const drawing = draw(200, 100, (x, y) => [x, y, 90, x < 50 ? 0 : 255]).resize(2000, 1000, { kernel: 'nearest' });
  const picture = encodedPicture(await drawing.png().toBuffer());
  expect(picture.isQuickerWhole).toBe(true);
  const [whole, shrunk] = [
    await samplePicture(picture, 'fastresize'),
    await samplePicture(() => picture(), 'fastresize'),
  ];
  expect(whole.length).toBe(shrunk.length);
  expect(whole.every((byte, at) => Math.abs(byte - shrunk[at]) <= 3)).toBe(true);
});
