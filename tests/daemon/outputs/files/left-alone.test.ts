import { chmodSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDesk, rendered } from '../../../support/desk.ts';

/** More than are written together. */
const NAMES = Array.from({ length: 60 }, (_, n) => `${n}`);

async function withManyFiles() {
  const desk = createDesk({ config: '[templates]\nall = { template = "many", target = "~/out" }\n' });
  for (const name of NAMES) desk.template(`many/${name}`, '{{ background }} {{ color1 }}');
  await desk.start();
  await desk.tinge('run', '--color', 'teal');
  return desk;
}

test('many files in one folder all change, keep their modes, and leave no draft', async () => {
  const desk = await withManyFiles();
  chmodSync(desk.at('out/7'), 0o600);
  for (const color of ['orange', 'purple']) await desk.tinge('run', '--color', color);
  const wanted = rendered(await desk.json('scheme'));
  expect(readdirSync(desk.at('out')).map((name) => desk.read(`out/${name}`))).toEqual(NAMES.map(() => wanted));
  expect(statSync(desk.at('out/7')).mode & 0o777).toBe(0o600);
});

test('one that was edited is backed up, and one that cannot be written stops no other', async () => {
  const desk = await withManyFiles();
  desk.write('out/3', 'my edit');
  renameSync(desk.at('out/4'), desk.at('moved'));
  mkdirSync(desk.at('out/4'));
  const { stderr } = await desk.attempt('run', '--color', 'orange');
  expect(stderr).toContain('out/4');
  const wanted = rendered(await desk.json('scheme'));
  expect(NAMES.filter((name) => name === '4' || desk.read(`out/${name}`) !== wanted)).toEqual(['4']);
  const backups = readdirSync(desk.at('.local/state/tinge/backups'), { recursive: true, withFileTypes: true });
  const kept = backups.filter((one) => one.isFile()).map(({ parentPath, name }) => desk.read(`${parentPath}/${name}`));
  expect(kept).toContain('my edit');
});
