import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { SHEET, STYLE, withDesign } from '../../support/designs.ts';
import { createDesk, ROOT } from '../../support/desk.ts';
import { runs } from '../../support/runs.ts';

const SOURCE = '.config/panel/.tinge/style.css';
const SAVES = {
  'in place': (desk, text) => desk.write(STYLE, text),
  'by a rename over the link': (desk, text) => fs.renameSync(desk.write('draft', text), desk.at(STYLE)),
  'by a rename over the live copy': (desk, text) =>
    fs.renameSync(desk.write('draft', text), fs.realpathSync(desk.at(STYLE))),
};
const groundOf = (text) => text.match(/#\w{6}/)[0].toLowerCase();

test.each(Object.keys(SAVES))('an editor that was open through three changes saves only its edit, %s', async (way) => {
  const desk = await withDesign();
  const buffer = desk.read(STYLE);
  const { ino } = fs.statSync(desk.at(SOURCE));
  for (const flags of [['red'], ['blue', '--mode', 'light'], ['teal']]) await desk.tinge('run', '--color', ...flags);
  expect(desk.read(SOURCE)).toBe(SHEET);
  const edit = (text) =>
    text
      .replace('4px', '9px')
      .replace(/^label.*/m, '/* $& */')
      .replace('0.5)', '0.8)');
  const accent = buffer.match(/solid (#\w{6})/)[1];

  SAVES[way](desk, `${edit(buffer)}a { color: ${accent}; background: #302010; }\n`);
  await desk.tinge('run', '--color', 'orange');
  const own = `${edit(SHEET).replace('white', '#ffffff')}a { color: #c792ea; background: #302010; }\n`;
  expect(desk.read(SOURCE)).toBe(own);
  expect(groundOf(desk.read(STYLE))).toBe(desk.background());

  await desk.tinge('adopt', '--remove', STYLE);
  expect([desk.read(STYLE), fs.lstatSync(desk.at(STYLE)).ino]).toEqual([own, ino]);
  expect(fs.readdirSync(desk.at('.config/panel'))).toEqual(['style.css']);
  expect(parseToml(desk.read('.config/tinge/config.toml')).adopt).toEqual({ files: [], skip: [`~/${STYLE}`] });
});

test('the daemon takes an edit at once, of the link or of the source, and a new colour follows', async () => {
  const desk = await withDesign();
  await desk.start();
  fs.appendFileSync(desk.at(STYLE), 'b { color: #55aaee; }\n');
  await expect.poll(() => desk.read(SOURCE)).toBe(`${SHEET}b { color: #55aaee; }\n`);
  await expect.poll(() => desk.read(STYLE)).toMatch(/b \{ color: #(?!55aaee)/);
  desk.write(SOURCE, SHEET.replace('4px', '7px'));
  await expect.poll(() => desk.read(STYLE)).toMatch(/7px.*\.error[^\n]*\n$/s);
});

test('an edit and a pull that come together are both kept, and a clash is named', async () => {
  const desk = await withDesign();
  desk.write(STYLE, `${desk.read(STYLE)}b { margin: 1px; }\n`);
  desk.write(SOURCE, `/* pulled */\n${SHEET}`);
  await desk.tinge('refresh');
  expect(desk.read(SOURCE)).toBe(`/* pulled */\n${SHEET}b { margin: 1px; }\n`);

  desk.write(STYLE, desk.read(STYLE).replace('margin: 1px', 'margin: 2px'));
  desk.write(SOURCE, desk.read(SOURCE).replace('margin: 1px', 'margin: 3px'));
  const { stderr } = await desk.attempt('refresh');
  expect(desk.read(SOURCE)).toContain('margin: 2px');
  expect(desk.read(stderr.match(/is kept as (.*)/)[1])).toContain('margin: 3px');
});

test('no line is lost that is appended just as the live copy is replaced', async () => {
  const desk = await withDesign();
  await desk.start();
  let [own, count, left] = [SHEET, 0, 0];
  const watcher = fs.watch(dirname(fs.realpathSync(desk.at(STYLE))), () => {
    if (left-- <= 0) return;
    const line = `.n${count++} { margin: 0; }\n`;
    fs.appendFileSync(desk.at(STYLE), line);
    own += line;
  });
  for (const [at, color] of ['red', 'blue', 'teal', 'purple', 'orange', 'green'].entries()) {
    left = 1 + 2 * at;
    await desk.attempt('run', '--color', color);
  }
  watcher.close();
  expect(count).toBeGreaterThan(5);
  await desk.tinge('adopt', '--remove', STYLE);
  expect(desk.read(STYLE)).toBe(own);
});

test.each([
  ['empty', () => ''],
  ['in colours that the history lacks', (text) => text.replace(/#\w{6}/g, '#123456').replace(/\(\d+/g, '(9')],
])('a live copy that a power cut left %s is no edit', async (_, spoil) => {
  const desk = await withDesign();
  desk.write(STYLE, spoil(desk.read(STYLE)));
  fs.utimesSync(desk.at(STYLE), 1, 1);
  await desk.tinge('refresh');
  expect(desk.read(SOURCE)).toBe(SHEET);
  expect(groundOf(desk.read(STYLE))).toBe(desk.background());
});

test('after any mix of commands, saves, kills and full disks, the file is the original with the edits', () => {
  const command = fc.constantFrom(
    ['adopt', '--yes', STYLE],
    ['adopt', '--yes', STYLE],
    ['adopt', '--remove', STYLE],
    ['run', '--color', 'red'],
    ['run', '--color', 'blue', '--mode', 'light'],
  );
  const mishap = fc.option(
    fc.tuple(fc.constantFrom('kill', 'kill', 'full'), fc.noBias(fc.integer({ min: 1, max: 26 }))),
  );
  const steps = fc.array(fc.record({ command, mishap, way: fc.constantFrom(...Object.keys(SAVES)) }), { minLength: 8 });
  const live = async (story) => {
    const desk = await withDesign();
    let own = SHEET;
    for (const [count, { command, mishap, way }] of story.entries()) {
      const preload = `--require ${join(ROOT, 'tests/support/mishap.cjs')}`;
      Object.assign(desk.env, { NODE_OPTIONS: mishap ? preload : '', MISHAP: mishap?.join(':') });
      expect((await desk.attempt(...command)).stderr).not.toMatch(/^\s+at /m);
      // A kill can leave it beside its place, until tinge next runs.
      if (desk.read(STYLE) === undefined) continue;
      const edit = (text) => text.replace('button {', `button { e${count}: 0;`);
      own = edit(own);
      SAVES[way](desk, edit(desk.read(STYLE)));
    }
    desk.env.NODE_OPTIONS = '';
    await desk.tinge('uninstall', '--yes');
    expect([desk.read(STYLE), fs.readdirSync(desk.at('.config/panel'))]).toEqual([own, ['style.css']]);
  };
  return fc.assert(fc.asyncProperty(steps, live), { ...runs(3), endOnFailure: true });
}, 600_000);

test('a stored adoption opens, with an edit that is not yet in its source', async () => {
  const { files, links } = JSON.parse(fs.readFileSync(join(ROOT, 'tests/fixtures/stored-adopted.json'), 'utf8'));
  const desk = createDesk({ config: '' });
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  for (const [name, target] of Object.entries(links)) desk.link(name, target);
  await desk.tinge('adopt', '--remove', STYLE);
  expect(desk.read(STYLE)).toBe(`${files[SOURCE]}b { color: #d4d8e4; }\n`);
});

test('a draft that a kill left beside the live copy goes when the file is given back', async () => {
  const desk = await withDesign();
  desk.write(join(dirname(fs.realpathSync(desk.at(STYLE))), '.tinge-1-999999999.tmp'), 'half');
  await desk.tinge('adopt', '--remove', STYLE);
  expect(fs.existsSync(desk.at('.local/state/tinge/live'))).toBe(false);
});
