import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { createDesk } from '../../support/desk.ts';
import { BLUE, RED } from '../../support/pictures.ts';

const KITTY = '.config/kitty/kitty.conf';
const CODE = '.config/Code/User/settings.json';

/** A desktop with feh, a linked kitty config, VS Code and rofi, and no tinge yet. */
async function desktop() {
  const desk = createDesk({ env: { PATH: '/nowhere' } });
  const red = await desk.picture('red.png', RED);
  fs.rmSync(desk.at('.config/tinge'), { recursive: true });
  desk.write('.fehbg', `#!/bin/sh\nfeh --no-fehbg --bg-fill '${red.path}' \n`);
  desk.link(KITTY, desk.write('dotfiles/kitty.conf', '\ufefffont_size 11\r\nbackground #000000'));
  desk.write(CODE, '{\n  // mine\n  "editor.fontSize": 12\n}\n');
  desk.program('rofi', 'exit 0');
  return { desk, red };
}

/** Every file and folder outside tinge's own cache and state. */
function snapshot(desk) {
  const names = fs.readdirSync(desk.home, { recursive: true }).filter((name) => !/^(run|\.local|\.cache)/.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, fs.statSync(desk.at(name)).isFile() && desk.read(name)]));
}

test.each([true, false])('wires the apps, once, and reset --files takes it all back (daemon: %s)', async (daemon) => {
  const { desk, red } = await desktop();
  const before = snapshot(desk);
  if (daemon) await desk.start();
  expect(await desk.tinge('init', '--dry-run')).toMatch(/red\.png \(from feh\).*include tinge\.conf/s);
  expect((await desk.pipe('n\n', 'init')).code).toBe(0);
  expect((await desk.attempt('init')).code).toBe(2);
  expect(snapshot(desk)).toEqual(before);

  expect((await desk.pipe('y\n', 'init', '--no-service')).code).toBe(0);
  expect(desk.read('dotfiles/kitty.conf')).toBe('\ufefffont_size 11\r\nbackground #000000\r\ninclude tinge.conf\r\n');
  expect(desk.read('.config/kitty/tinge.conf')).toContain(red.special.background);
  expect(desk.read(CODE)).toMatch(/\/\/ mine.*"workbench.colorTheme": "tinge"/s);
  expect(await desk.tinge('doctor')).toMatch(/following feh.*kitty: wired/s);

  const wired = snapshot(desk);
  await desk.tinge('init', '--yes', '--no-service');
  expect(snapshot(desk)).toEqual(wired);

  await desk.tinge('reset', '--files');
  expect(snapshot(desk)).toEqual(before);
  expect(fs.lstatSync(desk.at(KITTY)).isSymbolicLink()).toBe(true);
});

test("reset --files keeps the user's later edits", async () => {
  const { desk } = await desktop();
  await desk.tinge('init', '--yes', '--no-service');
  fs.appendFileSync(desk.at(KITTY), 'bold_font auto\r\n');
  desk.write(CODE, desk.read(CODE).replace('12', '14'));
  await desk.tinge('run', (await desk.picture('blue.png', BLUE)).path);
  desk.write('.config/kitty/tinge.conf', 'my own now');

  await desk.tinge('reset', '--files');
  expect(desk.read(KITTY)).toBe('\ufefffont_size 11\r\nbackground #000000\r\nbold_font auto\r\n');
  expect(desk.read(CODE)).toBe('{\n  // mine\n  "editor.fontSize": 14\n}\n');
  expect(desk.read('.config/kitty/tinge.conf')).toBe('my own now');
});

test('prints the line for a read-only config, and doctor says what to do', async () => {
  const { desk } = await desktop();
  fs.chmodSync(desk.at(KITTY), 0o444);
  expect(await desk.tinge('init', '--yes', '--no-service')).toContain('read-only: include tinge.conf');
  expect(desk.read(KITTY)).not.toContain('tinge');
  desk.configure('apps = ["kitty"]\npalete = "faithful"');
  const { code, stdout } = await desk.attempt('doctor');
  expect(code).toBe(1);
  expect(stdout).toMatch(/kitty: not wired.*include tinge\.conf.*did you mean "palette"/s);
});

test('with no wallpaper it says how to name one, and still leaves no line without its file', async () => {
  const { desk } = await desktop();
  fs.rmSync(desk.at('.fehbg'));
  desk.write('.config/wallust/wallust.toml', 'palette = "dark16"');
  const { code, stderr } = await desk.attempt('init', '--yes', '--no-service');
  expect(code).toBe(0);
  expect(stderr).toMatch(/no wallpaper was found.*\[wallpaper\].*tinge import wallust/s);
  expect(desk.read('.config/kitty/tinge.conf')).toContain('color15');
});

test("a copy of an app's template takes its place", async () => {
  const { desk, red } = await desktop();
  await desk.tinge('init', '--yes', '--no-service');
  desk.write((await desk.tinge('apps', 'copy', 'kitty')).trim(), 'mine {{ color1 }}');
  await desk.tinge('refresh');
  expect(desk.read('.config/kitty/tinge.conf')).toBe(`mine ${red.colors.color1}`);
  expect(await desk.json('apps')).toContainEqual(expect.objectContaining({ name: 'kitty', enabled: true }));
});

test('reset --files keeps the links of files that have moved into dotfiles since', async () => {
  const { desk } = await desktop();
  const before = desk.read(CODE);
  await desk.tinge('init', '--yes', '--no-service');
  const moved = [CODE, '.config/rofi/config.rasi'];
  for (const [n, name] of moved.entries()) desk.link(name, desk.write(`dotfiles/${n}`, desk.read(name)));
  await desk.tinge('run', (await desk.picture('blue.png', BLUE)).path);
  await desk.tinge('reset', '--files');
  expect(moved.map((name) => fs.lstatSync(desk.at(name)).isSymbolicLink())).toEqual([true, true]);
  expect(moved.map(desk.read)).toEqual([before, '']);
});

test('reset --files still works when the record is spoilt', async () => {
  const { desk } = await desktop();
  const before = desk.read(KITTY);
  await desk.tinge('init', '--yes', '--no-service');
  desk.write('.local/state/tinge/undo/record.jsonl', '');
  await desk.attempt('reset', '--files');
  expect([desk.read(KITTY), desk.read('.config/kitty/tinge.conf')]).toEqual([before, undefined]);
});

test('leaves out an app whose colours could not be written', async () => {
  const { desk } = await desktop();
  fs.mkdirSync(desk.at('.vscode/extensions/tinge.theme-1.0.0'), { recursive: true, mode: 0o555 });
  expect(await desk.tinge('init', '--yes', '--no-service')).toMatch(/vscode +left out.*read-only/);
  expect(await desk.tinge('doctor')).not.toContain('vscode');
});

test('reset --files finds files whose dotfiles folder has moved', async () => {
  const { desk, red } = await desktop();
  desk.write('dot/rofi/config.rasi', 'mine\n');
  desk.link('.config/rofi', desk.at('dot/rofi'));
  await desk.tinge('init', '--yes', '--no-service');
  fs.renameSync(desk.at('dot'), desk.at('moved'));
  desk.link('.config/rofi', desk.at('moved/rofi'));
  await desk.tinge('run', red.path, '--mode', 'light');
  await desk.tinge('reset', '--files');
  expect([fs.readdirSync(desk.at('moved/rofi')), desk.read('moved/rofi/config.rasi')]).toEqual([
    ['config.rasi'],
    'mine\n',
  ]);
});

test('a window manager that is only installed is left alone, since a new config of i3 would be read by sway too', async () => {
  const desk = createDesk({ config: '', env: { PATH: '/nowhere' } });
  for (const name of ['i3', 'sway', 'rofi']) desk.program(name, '');
  desk.write('.config/sway/config', '');
  expect((await desk.tinge('init', '--dry-run')).match(/^(i3|sway|rofi)\b/gm)).toEqual(['rofi', 'sway']);
});
