import { existsSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createDesk } from '../../support/desk.ts';
import { BLUE, draw, RED } from '../../support/pictures.ts';

const flag = () => draw(8, 4, (x) => (x < 6 ? RED : BLUE));
const rainbow = () => draw(64, 64, (x, y) => [x * 4, y * 4, (x * y) % 256, x < 8 ? 0 : 255]);

/** By its bytes, since the engine bars sharp from reading files in the whole process. */
const open = (source) => sharp(typeof source === 'string' ? readFileSync(source) : source);

async function visibleColors(source) {
  const pixels = (await open(source).ensureAlpha().raw().toBuffer()).toString('hex').match(/.{8}/g);
  return new Set(pixels.filter((pixel) => !pixel.endsWith('00')).map((pixel) => `#${pixel.slice(0, 6)}`));
}

test('extracts from standard input, saves a palette, and draws it', async () => {
  const desk = createDesk();
  const bytes = await flag().png().toBuffer();
  const { stdout } = await desk.pipe(bytes, 'palette', 'extract', '-', '--json', '-o', 'p.gpl', '--sheet', 'a.png');
  expect(JSON.parse(stdout).colors.map(({ hex }) => hex)).toEqual(['#c82828', '#2850d2']);
  expect(await open(desk.at('a.png')).metadata()).toMatchObject({ width: 512, height: 16 });
  await desk.tinge('palette', 'sheet', 'p.gpl', 'b.png', '--columns', '1', '--block-size', '3');
  expect(await open(desk.at('b.png')).metadata()).toMatchObject({ width: 3, height: 6 });
  desk.write('in.png', await rainbow().png().toBuffer());
  await desk.tinge('recolor', 'in.png', 'c.png', '--palette', 'p.gpl', '--dither');
  expect(await visibleColors(desk.at('c.png'))).toEqual(new Set(['#c82828', '#2850d2']));
});

test.each(['png', 'gif'])('reduces to a %s and keeps transparency', async (format) => {
  const desk = createDesk();
  const { bytes } = await desk.pipe(await rainbow().png().toBuffer(), 'recolor', '-', '-', '-n', '7', '--to', format);
  expect((await visibleColors(bytes)).size).toBe(7);
  const alpha = await sharp(bytes).extractChannel('alpha').raw().toBuffer();
  expect([alpha[7], alpha[8]]).toEqual([0, 255]);
});

test('maps to the current scheme', async () => {
  const desk = createDesk();
  const { path, colors, special } = await desk.picture('in.png', RED);
  await desk.tinge('run', path);
  await desk.tinge('recolor', path, 'out.png', '--palette', 'scheme');
  const found = [...(await visibleColors(desk.at('out.png')))];
  expect(Object.values({ ...colors, ...special })).toEqual(expect.arrayContaining(found));
});

test('takes a theme by name, unless a file has that name', async () => {
  const desk = createDesk();
  desk.write('in.png', await flag().png().toBuffer());
  desk.write('nord/wall.png', '');
  await desk.tinge('recolor', 'in.png', 'a.png', '--palette', 'nord');
  expect(await visibleColors(desk.at('a.png'))).toContain('#bf616a');
  desk.write('dracula', 'GIMP Palette\n1 2 3\n');
  await desk.tinge('recolor', 'in.png', 'b.png', '--palette', 'dracula');
  expect(await visibleColors(desk.at('b.png'))).toEqual(new Set(['#010203']));
});

test('grades to the current scheme by default, and keeps transparency', async () => {
  const desk = createDesk();
  const bytes = await rainbow().png().toBuffer();
  const graded = async (...flags) => (await desk.pipe(bytes, 'recolor', '-', '-', '--smooth', ...flags)).bytes;
  await desk.tinge('theme', 'gruvbox');
  const png = await graded();
  expect(png.equals(await graded('--palette', 'scheme'))).toBe(true);
  expect(png.equals(await graded('--palette', 'nord'))).toBe(false);
  expect((await visibleColors(png)).size).toBeGreaterThan(1000);
  for (const file of [png, await graded('--to', 'webp')]) {
    const alpha = await sharp(file).extractChannel('alpha').raw().toBuffer();
    expect([alpha[7], alpha[8]]).toEqual([0, 255]);
  }
});

test('turns a photo upright, and warns of what a format loses', async () => {
  const desk = createDesk();
  desk.write('in.jpg', await flag().withMetadata({ orientation: 6 }).jpeg().toBuffer());
  expect((await desk.attempt('recolor', 'in.jpg', 'out.JPG')).stderr).toContain('lossy');
  expect(await open(desk.at('out.JPG')).metadata()).toMatchObject({ width: 4, height: 8 });
  desk.write('in.png', await rainbow().png().toBuffer());
  expect((await desk.attempt('recolor', 'in.png', 'out.gif', '--palette', 'plan9')).stderr).toContain('255 of the 256');
});

test.each([
  [[], 1, 'standard input: is cut off'],
  [['-n', '0'], 2, 'whole number'],
  [['-n', '4', '--palette', 'basic'], 2, 'not both'],
  [['--to', 'xcf'], 2, 'the formats are'],
  [['--palette', 'gone.gpl'], 1, 'gone.gpl: no such file'],
  [['--palette', 'nordd'], 1, 'did you mean "nord"'],
  [['--smooth', '--dither'], 2, '--smooth or --dither'],
  [['--smooth', '-n', '4'], 2, '--smooth or -n'],
  [['--smooth', '--to', 'gif'], 2, 'out.png: this format has too few colours'],
])('fails in one line and leaves no output: %j', async (flags, status, message) => {
  const desk = createDesk();
  const cut = (await rainbow().png().toBuffer()).subarray(0, 300);
  const { code, stderr } = await desk.pipe(cut, 'recolor', '-', 'out.png', ...flags);
  expect([code, stderr.trim().split('\n')]).toEqual([status, [expect.stringContaining(message)]]);
  expect(existsSync(desk.at('out.png'))).toBe(false);
});
