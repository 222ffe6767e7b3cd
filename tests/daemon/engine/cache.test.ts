import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { createDesk, rendered } from '../../support/desk.ts';
import { BLUE, GREEN, RED } from '../../support/pictures.ts';

const cachedAfter = async (desk, ...args) => {
  await desk.tinge('run', ...args);
  return (await desk.status()).cached;
};

test('is keyed by content and outlasts the daemon', async () => {
  const desk = createDesk();
  const red = await desk.picture('red.png', RED);
  await desk.start();
  expect(await cachedAfter(desk, red.path)).toBe(false);
  await desk.tinge('stop');
  await desk.start();
  expect(await cachedAfter(desk, desk.write('copy', red.bytes))).toBe(true);
  expect(await cachedAfter(desk, red.path, '--no-cache')).toBe(false);
});

test('serves when an app is enabled, and not for `refresh`', async () => {
  const desk = createDesk({ env: { PATH: '/nowhere' } });
  await desk.picture('wall', RED);
  await desk.start();
  await desk.tinge('apps', 'enable', 'kitty');
  expect((await desk.status()).cached).toBe(true);
  await desk.tinge('refresh');
  expect((await desk.status()).cached).toBe(false);
});

test('misses on new bytes of the same name, size and date', async () => {
  const desk = createDesk();
  const [green, blue] = [await desk.picture('a.png', GREEN), await desk.picture('b.png', BLUE)];
  expect(blue.bytes.length).toBe(green.bytes.length);
  await desk.start();
  fs.utimesSync(green.path, 1000, 1000);
  await desk.tinge('run', green.path);
  fs.utimesSync(desk.write(green.path, blue.bytes), 1000, 1000);
  expect(await cachedAfter(desk, green.path)).toBe(false);
  expect(desk.read('out/t')).toBe(rendered(blue));
});

test('a spoilt or deleted cache is rebuilt without a word', async () => {
  const desk = createDesk();
  const red = await desk.picture('red.png', RED);
  await desk.tinge('run', red.path);
  for (const name of fs.readdirSync(desk.at('.cache'), { recursive: true })) {
    if (fs.statSync(desk.at(`.cache/${name}`)).isFile()) desk.write(`.cache/${name}`, 'junk');
  }
  await desk.start();
  // In one step, since the daemon may be adding to it.
  fs.renameSync(desk.at('.cache'), desk.at('deleted'));
  expect(await desk.attempt('run', red.path)).toMatchObject({ code: 0, stderr: '' });
  expect(await desk.json('scheme')).toMatchObject({ colors: red.colors });
});
