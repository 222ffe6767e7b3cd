import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { SHEET, STYLE, withDesign } from '../../support/designs.ts';
import { createDesk } from '../../support/desk.ts';

const isLink = (desk, name) => fs.lstatSync(desk.at(name)).isSymbolicLink();

test('it shows what it found, before and after, and changes nothing without a yes', async () => {
  const desk = createDesk({ config: '' });
  desk.write(STYLE, SHEET);
  await desk.hasRun('green');
  const background = desk.background();
  expect(await desk.tinge('adopt', '--dry-run')).toMatch(new RegExp(`#14171f .*-> +${background} .*~/${STYLE}`));
  await desk.pipe('n\n', 'adopt');
  expect((await desk.attempt('adopt')).code).toBe(2);
  expect((await desk.attempt('doctor')).stdout).toContain(`hard-coded colours do not follow in ~/${STYLE}`);
  expect(isLink(desk, STYLE)).toBe(false);
  await desk.pipe('y\ny\n', 'init', '--no-service', '--apps', 'kitty');
  expect(desk.read(STYLE)).toContain(background.toUpperCase());
  expect(desk.read('.config/tinge/config.toml')).toContain(`files = [\n  "~/${STYLE}",\n]`);
});

test('a script needs a yes of its own, and stays executable', async () => {
  const desk = createDesk({ config: '' });
  desk.write('bin/lock', '#!/bin/sh\ni3lock --color="#14171f"\n', { mode: 0o750 });
  expect((await desk.attempt('adopt', '--yes', 'bin/lock')).stderr).toContain('is a script, and is left as it is');
  expect(isLink(desk, 'bin/lock')).toBe(false);
  await desk.pipe('y\n', 'adopt', '--yes', 'bin/lock');
  await desk.tinge('run', '--color', 'red');
  expect([isLink(desk, 'bin/lock'), fs.statSync(desk.at('bin/lock')).mode & 0o777]).toEqual([true, 0o750]);
});

test.each([
  ['is not a text file', (desk) => desk.write('x.conf', 'color = #112233\0')],
  ['is larger than the limit of 256 KB', (desk) => desk.write('x.conf', 'color = #112233\n'.repeat(20_000))],
  ['is read-only', (desk) => desk.link('x.conf', desk.write('store/abc-x', 'color = #112233', { mode: 0o444 }))],
  ['is read-only', (desk) => desk.write('x.conf', 'color = #112233', { mode: 0o444 })],
  ['no such file', () => {}],
  ['its links form a loop', (desk) => desk.link('x.conf', 'x.conf')],
])('a file is refused by name: %s', async (reason, make) => {
  const desk = createDesk({ config: '' });
  make(desk);
  const { code, stderr } = await desk.attempt('adopt', '--yes', 'x.conf');
  expect([code, stderr.replace(/; `tinge templatize`.*/, '')]).toEqual([
    1,
    `tinge: ${desk.at('x.conf')}: ${reason}, so it is not adopted\n`,
  ]);
  expect(fs.existsSync(desk.at('.tinge'))).toBe(false);
});

test('the config pins a colour or names its role, and --list shows the mapping', async () => {
  const desk = await withDesign({
    config: '[adopt.colors]\n"#C792EA" = "#ff8800"\nwhite = "color2"\n"#000" = "acent"\n',
  });
  const { colors } = await desk.json('scheme');
  expect(desk.read(STYLE)).toContain('1px solid #ff8800');
  expect(desk.read(STYLE)).toContain(`label { color: ${colors.color2}; }`);
  const [design] = await desk.json('adopt', '--list');
  expect(design.files).toEqual([desk.at(STYLE)]);
  expect(design.colors).toContainEqual(
    expect.objectContaining({ own: '#ffffff', shown: colors.color2, role: 'color2' }),
  );
  expect((await desk.attempt('adopt', '--list')).stderr).toMatch(/"#000000" is neither a colour nor a role.*accent/);
});

test('a changed file runs its hook and reloads its app, also one that is off, and so does giving it back', async () => {
  const config = `[adopt.hooks]\n"~/.config/panel" = "head -c 30 ~/${STYLE} > ~/hooked"\n`;
  const desk = await withDesign({ config, files: { [STYLE]: SHEET, '.config/swaync/style.css': SHEET } });
  desk.program('swaync', 'trap exit TERM; echo > ~/up; while :; do sleep 0.1; done');
  desk.program('swaync-client', 'head -c 30 ~/.config/swaync/style.css > ~/reloaded');
  const running = spawn(desk.at('bin/swaync'), { env: desk.env });
  onTestFinished(() => running.kill());
  await expect.poll(() => desk.read('up')).toBeDefined();
  for (const command of [
    ['run', '--color', 'red'],
    ['adopt', '--remove', '.config'],
  ]) {
    await desk.tinge(...command);
    const start = desk.read(STYLE).slice(0, 30);
    await expect.poll(() => [desk.read('hooked'), desk.read('reloaded')]).toEqual([start, start]);
  }
  expect(desk.read(STYLE)).toBe(SHEET);
});

test.each([
  ['CRLF with a byte-order mark', Buffer.from(`\ufeff${SHEET.replaceAll('\n', '\r\n')}`)],
  ['Latin-1', Buffer.from(`/* caf\xe9 */${SHEET}`, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${SHEET}`, 'utf16le')],
])('%s follows, and comes back as it was', async (_, bytes) => {
  const desk = await withDesign({ files: { [STYLE]: bytes } });
  const shown = fs.readFileSync(desk.at(STYLE));
  expect([shown.equals(bytes), shown.subarray(0, 12)]).toEqual([false, bytes.subarray(0, 12)]);
  await desk.tinge('reset', '--files');
  expect(fs.readFileSync(desk.at(STYLE))).toEqual(bytes);
});
