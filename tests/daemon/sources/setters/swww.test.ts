import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createHome } from '../home.ts';

const RECORD = '.cache/swww/0.11.2-master/TEST-1';
const entry = (namespace, path) => [namespace, 'crop', 'Lanczos3', path].join('\0');

test("an older version's monitors do not count", async () => {
  const home = await createHome();
  const [old, a] = ['old.png', 'a.png'].map(home.picture);
  home.write('.cache/awww/TEST-1', `Lanczos3\n${old}`, 90);
  home.write('.cache/awww/0.9.9/TEST-2', entry('', old), 60);
  home.write('.cache/awww/0.12.1/TEST-3', entry('', a));
  expect(await home.step()).toBe(a);
});

test.each(['0x102030ff', 'STDIN', '/missing.png'])('another namespace does not stand in for %s', async (main) => {
  const home = await createHome();
  home.write(RECORD, entry('', main) + entry('overview', home.picture('blurred.png')));
  expect(await home.step()).toBeUndefined();
});

test('a named namespace counts only where no unnamed daemon runs', async () => {
  const home = await createHome();
  home.write('run/wayland-1-swww-daemon.overview.sock', '');
  home.write(RECORD, entry('overview', home.picture('a.png')));
  expect(await home.step()).toBe(home.at('a.png'));
  home.write('run/wayland-1-swww-daemon..sock', '');
  home.write(RECORD, entry('overview', home.picture('blurred.png')));
  expect([await home.step(), home.errors()]).toEqual([undefined, []]);
});

test.each(['swww', 'awww'])('%s is given its missing folder, and asked until it keeps a record', async (name) => {
  const home = await createHome();
  const [a, b] = ['a b.png', 'b.png'].map(home.picture);
  home.program(name, `echo >> ~/asked; echo ': TEST-1: 800x500, scale: 1, currently displaying: image: ${a}'`);
  const live = await home.follow();
  expect(existsSync(home.at(`.cache/${name}`))).toBe(false);

  // The watch begins a moment after `follow` returns.
  let sockets = 0;
  await expect
    .poll(() => {
      home.write(`run/wayland-${++sockets}-${name}-daemon..sock`, '');
      return live.picture;
    })
    .toBe(a);
  expect(existsSync(home.at(`.cache/${name}`))).toBe(true);

  home.write(`.cache/${name}/0.12.0/TEST-1`, entry('', b));
  expect(await home.step()).toBe(b);
  await home.ask();
  rmSync(home.at('asked'));
  await home.ask();
  expect(existsSync(home.at('asked'))).toBe(false);

  rmSync(home.at(`.cache/${name}/0.12.0`), { recursive: true });
  expect(await home.step()).toBeUndefined();
});
