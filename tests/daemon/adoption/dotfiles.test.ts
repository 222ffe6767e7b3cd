import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { commitAll, git, SHEET, STYLE, withDesign } from '../../support/designs.ts';
import { createDesk } from '../../support/desk.ts';

const MAKO = 'border-radius=9\nbackground-color=#101828c0\n';
const groundIn = (desk) => new RegExp(desk.background(), 'i');
const isLink = (desk, name) => fs.lstatSync(desk.at(name)).isSymbolicLink();

const LAYOUTS = {
  'a repository at ~/.config': ['.config', () => {}],
  'linked folders': ['dots', (desk, name) => desk.link(`.config/${dirname(name)}`, `../dots/${dirname(name)}`)],
  'linked files': ['dots', (desk, name) => desk.link(`.config/${name}`, `../../dots/${name}`)],
};

test.each(Object.keys(LAYOUTS))('with %s, changes leave git clean, and so does a clone', async (layout) => {
  const [repository, link] = LAYOUTS[layout];
  const files = { 'panel/style.css': SHEET, 'mako/config': MAKO };
  const desk = createDesk({ config: '' });
  for (const [name, text] of Object.entries(files)) {
    desk.write(`${repository}/${name}`, text);
    link(desk, name);
  }
  commitAll(desk.at(repository));
  await desk.tinge('apps', 'enable', 'mako');
  await desk.tinge('adopt', '--yes', STYLE);
  commitAll(desk.at(repository));
  expect(git(desk.at(repository), 'log', '-p')).not.toContain(desk.home);

  const clone = createDesk({ config: desk.read('.config/tinge/config.toml') });
  fs.rmSync(clone.at(repository), { recursive: true, force: true });
  git(clone.home, 'clone', '-q', desk.at(repository), repository);
  for (const name of [...Object.keys(files), ...(layout === 'linked files' ? ['mako/.tinge'] : [])]) link(clone, name);
  await clone.tinge('init', '--yes', '--no-service', '--apps', 'mako');

  for (const home of [desk, clone]) {
    await home.tinge('run', '--color', 'teal', '--mode', 'light');
    expect(home.read(STYLE)).toMatch(groundIn(home));
    expect(home.read('.config/mako/config').match(/^background-color=.*/gm)).toEqual([
      expect.stringMatching(/#[c-f]\w{5}c0/),
    ]);
    expect(home.read('.config/mako/config')).toContain('text-color=');
    expect(git(home.at(repository), 'status', '--porcelain')).toBe('');
    await home.tinge('uninstall', '--yes');
    for (const [name, text] of Object.entries(files)) expect(home.read(`.config/${name}`)).toBe(text);
    expect(fs.readdirSync(home.at('.config/mako'))).toEqual(['config']);
    expect(git(home.at(repository), 'diff', 'HEAD~1', '--', ...Object.keys(files))).toBe('');
  }
});

test('an app that is only listed is adopted once, in a clone too', async () => {
  const desk = createDesk({ config: 'apps = ["mako", "cava", "starship"]\n' });
  desk.write('.config/mako/config', 'font=Sans 9');
  await desk.tinge('run', '--color', 'red');
  commitAll(desk.at('.config'));
  const clone = createDesk({ config: '' });
  fs.rmSync(clone.at('.config'), { recursive: true });
  git(clone.home, 'clone', '-q', desk.at('.config'), '.config');
  for (const home of [desk, clone]) {
    await home.tinge('run', '--color', 'blue');
    expect(home.read('.config/mako/config')).toMatch(groundIn(home));
    expect(git(home.at('.config'), 'status', '--porcelain')).toBe('');
  }
  await desk.tinge('apps', 'enable', 'starship');
  fs.rmSync(clone.at('.local/state'), { recursive: true });
  for (const home of [desk, clone]) {
    await home.tinge('uninstall', '--yes');
    expect([home.read('.config/mako/config'), isLink(home, '.config/mako/config')]).toEqual(['font=Sans 9', false]);
  }
  expect(['cava', 'starship.toml'].filter((name) => fs.existsSync(desk.at(`.config/${name}`)))).toEqual([]);
});

test("an earlier release's block leaves the user's config at the next init, and lines below it are the user's", async () => {
  const desk = createDesk({ config: 'apps = ["mako"]\n' });
  desk.write('.config/mako/config', 'font=Sans 9\n# tinge: begin\ntext-color=#123456\n# tinge: end\n');
  await desk.tinge('run', '--color', 'red');
  expect((await desk.attempt('doctor')).stdout).toContain('is rewritten at each change');
  await desk.tinge('init', '--yes', '--no-service', '--apps', 'mako');
  expect(desk.read('.config/mako/.tinge/config')).toBe('font=Sans 9\n');
  fs.appendFileSync(desk.at('.config/mako/config'), 'width=300\n');
  await desk.tinge('run', '--color', 'blue');
  expect(desk.read('.config/mako/config')).toMatch(/^font=Sans 9\nwidth=300\n# tinge: begin/);
  expect((await desk.attempt('adopt', '--remove', '.config/mako/config')).stderr).toContain('apps disable mako');
  await desk.tinge('apps', 'disable', 'mako');
  expect([desk.read('.config/mako/config'), isLink(desk, '.config/mako/config')]).toEqual([
    'font=Sans 9\nwidth=300\n',
    false,
  ]);
});

test('a style switcher goes on relinking, each style follows, and none is touched', async () => {
  const desk = createDesk({ config: '' });
  const styles = { a: SHEET, b: `/* b */ ${SHEET}` };
  for (const [name, text] of Object.entries(styles)) desk.write(`.config/panel/styles/${name}.css`, text);
  desk.link(STYLE, 'styles/a.css');
  await desk.hasRun('green');
  await desk.tinge('adopt', '--yes');
  await desk.start();
  desk.link(STYLE, desk.at('.config/panel/styles/b.css'));
  const ground = groundIn(desk);
  await expect.poll(() => desk.read(STYLE)).toMatch(new RegExp(`^/\\* b .*${ground.source}`, 'i'));
  fs.appendFileSync(desk.at(STYLE), 'i { margin: 0; }\n');
  await desk.tinge('uninstall', '--yes');
  expect(fs.readlinkSync(desk.at(STYLE))).toBe('styles/b.css');
  expect(['a', 'b'].map((name) => desk.read(`.config/panel/styles/${name}.css`))).toEqual([
    SHEET,
    `${styles.b}i { margin: 0; }\n`,
  ]);
});

test('a program that resolves the link still finds what the file names beside it', async () => {
  const text = 'set $bg #14171f\ninclude config.d/*\ninclude ../shared\ninclude ./theme\n';
  const desk = createDesk({ config: '' });
  const files = { 'wm/config': text, 'wm/config.d/keys': 'keys', shared: 'shared', 'wm/theme': 'set $fg #d4d8e4\n' };
  for (const [name, content] of Object.entries(files)) desk.write(`.config/${name}`, content);
  await desk.tinge('adopt', '--yes', '.config/wm/config');
  await desk.tinge('adopt', '--yes', '.config/wm/theme');
  const beside = (name) => desk.read(join(dirname(fs.realpathSync(desk.at('.config/wm/config'))), name));
  expect(['config.d/keys', '../shared', 'theme'].map(beside)).toEqual([
    'keys',
    'shared',
    desk.read('.config/wm/theme'),
  ]);
  await desk.tinge('uninstall', '--yes');
  expect(fs.existsSync(desk.at('.local/state/tinge/live'))).toBe(false);
  expect(desk.read('.config/wm/config.d/keys')).toBe('keys');
});

test('with the state deleted, the next change mends the links, and uninstall gives the text back', async () => {
  const desk = await withDesign();
  const forget = () => fs.rmSync(desk.at('.local/state'), { recursive: true });
  forget();
  await desk.tinge('run', '--color', 'red');
  expect(desk.read(STYLE)).toMatch(groundIn(desk));
  forget();
  await desk.tinge('uninstall', '--yes');
  expect([desk.read(STYLE), isLink(desk, STYLE)]).toEqual([SHEET, false]);
});

test('a checkout from before the adoption is left alone, and so is a link that the user has removed', async () => {
  const desk = await withDesign({ files: { [STYLE]: SHEET, '.config/menu/menu.css': SHEET } });
  fs.rmSync(desk.at('.config/panel'), { recursive: true });
  desk.write(STYLE, SHEET);
  fs.rmSync(desk.at('.config/menu/menu.css'));
  await desk.tinge('run', '--color', 'red');
  expect([desk.read(STYLE), isLink(desk, STYLE), desk.read('.config/menu/menu.css')]).toEqual([
    SHEET,
    false,
    undefined,
  ]);
});

test('a folder that is moved into the dotfiles and linked back goes on following', async () => {
  const desk = await withDesign();
  fs.mkdirSync(desk.at('dots/all'), { recursive: true });
  fs.renameSync(desk.at('.config/panel'), desk.at('dots/all/panel'));
  desk.link('.config/panel', '../dots/all/panel');
  await desk.tinge('run', '--color', 'red');
  expect(desk.read(STYLE)).toMatch(groundIn(desk));
  await desk.tinge('uninstall', '--yes');
  expect([desk.read(STYLE), isLink(desk, STYLE)]).toEqual([SHEET, false]);
});

test('files in folders of like names do not share a live copy', async () => {
  const names = ['.a/b/x.css', 'a/b/x.css', 'a+b/x.css', 'home/x.css', 'x.css'];
  const desk = await withDesign({ files: Object.fromEntries(names.map((name) => [name, `/* ${name} */${SHEET}`])) });
  expect(names.map((name) => desk.read(name).split(' ')[1])).toEqual(names);
});

test.each([
  ['gui:\n  showIcons: true\n', true],
  ['gui:\n  theme:\n    activeBorderColor: [red]\n', false],
])("lazygit gets tinge's theme only where the user has none: %j", async (own, getsIt) => {
  const desk = createDesk({ config: '' });
  desk.write('.config/lazygit/config.yml', own);
  await desk.tinge('apps', 'enable', 'lazygit');
  const shown = desk.read('.config/lazygit/config.yml');
  expect([shown.includes('defaultFgColor'), shown === own]).toEqual([getsIt, !getsIt]);
});

test('beside a chosen style, what it imports is adopted, and its alternatives are not', async () => {
  const desk = createDesk({ config: '' });
  const files = { 'a.css': `@import "colors.css";\n${SHEET}`, 'b.css': SHEET, 'colors.css': SHEET };
  for (const [name, text] of Object.entries(files)) desk.write(`.config/panel/${name}`, text);
  desk.link(STYLE, 'a.css');
  await desk.tinge('adopt', '--yes');
  expect(fs.readdirSync(desk.at('.config/panel/.tinge'))).toEqual(['colors.css', 'style.css']);
  expect(fs.statSync(dirname(fs.realpathSync(desk.at(STYLE)))).mode & 0o77).toBe(0);
});

test('a plain file is adopted beside a folder of sources that stow has linked', async () => {
  const desk = createDesk({ config: '' });
  desk.write(STYLE, SHEET);
  fs.mkdirSync(desk.at('dots/.tinge'), { recursive: true });
  desk.link('.config/panel/.tinge', '../../dots/.tinge');
  await desk.hasRun('red');
  await desk.tinge('adopt', '--yes', STYLE);
  expect(desk.read(STYLE)).toMatch(groundIn(desk));
  await desk.tinge('adopt', '--remove', STYLE);
  expect(desk.read(STYLE)).toBe(SHEET);
});
