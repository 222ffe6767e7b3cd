import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { appNames } from '../../../../config/apps.ts';
import { readApp } from '../../../../daemon/apps/catalog.ts';
import { createDesk } from '../../../support/desk.ts';
import { withGsettings } from '../../../support/gsettings.ts';

const [KITTY, COLORS] = ['.config/kitty/kitty.conf', '.config/kitty/tinge.conf'];
const LIVE = '.local/state/tinge/live';
const LINK = `../../${LIVE}/home+.config+kitty/tinge.conf`;

function home(files = {}, env = {}) {
  const desk = createDesk({ config: '', env: { PATH: '/nowhere', ...env }, prefix: 'home-' });
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  const stats = (name) => fs.lstatSync(desk.at(name), { throwIfNoEntry: false });
  return {
    ...desk,
    stats,
    linkAt: (name) => stats(name)?.isSymbolicLink() && fs.readlinkSync(desk.at(name)),
    init: (apps = 'kitty') => desk.tinge('init', '--yes', '--no-service', '--apps', apps),
    async change(color = 'orange') {
      await desk.tinge('run', '--color', color);
      expect(desk.read(COLORS)).toContain(desk.background());
    },
    async leavesNothing(...command) {
      await desk.tinge(...(command.length > 0 ? command : ['uninstall', '--yes']));
      expect([COLORS, LIVE].filter(stats)).toEqual([]);
    },
  };
}

async function wired(files = {}) {
  const desk = home({ [KITTY]: 'mine\n', ...files });
  await desk.init();
  return desk;
}

const git = (folder, ...args) =>
  execFileSync('git', ['-C', folder, '-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
    encoding: 'utf8',
  });

const backupsIn = (desk) =>
  globSync('.local/state/tinge/backups/*/*', { cwd: desk.home, dot: true }).map((name) => desk.read(name));

function commit(folder) {
  for (const args of ['init -q', 'add -A', 'commit -qm a']) git(folder, ...args.split(' '));
  return () => git(folder, 'status', '--porcelain');
}

test('no change of wallpaper, theme or mode shows in a repository over the whole home', {
  timeout: 120_000,
}, async () => {
  const apps = appNames().filter((name) => !readApp(name).merge);
  const icons = '.local/share/icons/Mine';
  const desk = home(
    {
      '.gitignore': '/.cache\n/.local/state\n/run\n/dconf\n/*.png\n',
      '.config/obsidian/obsidian.json': '{ "vaults": { "a": { "path": "~/notes" } } }',
      'notes/.obsidian/appearance.json': '{}',
      [`${icons}/index.theme`]: '[Icon Theme]\n[places]\nSize=16\n',
      [`${icons}/places/folder.svg`]: '<svg><path fill="#5294e2"/></svg>',
    },
    { WAYLAND_DISPLAY: 'wayland-1' },
  );
  const key = 'org.gnome.desktop.interface';
  const settings = withGsettings(desk, { [`${key} gtk-theme`]: 'Adwaita', [`${key} icon-theme`]: 'Mine' });
  await desk.attempt('init', '--yes', '--no-service', '--apps', apps.join());
  const status = commit(desk.home);
  const { path } = await desk.picture('wall.png', [30, 160, 60]);
  const seen = new Set();
  for (const command of [
    ['run', path],
    ['theme', 'Dracula'],
    ['run', path, '--mode', 'light'],
  ]) {
    await desk.attempt(...command);
    expect(status()).toBe('');
    for (const name of [COLORS, '.config/gtk-4.0/tinge.css', 'notes/.obsidian/snippets/tinge.css'])
      seen.add(desk.read(name));
  }
  expect(seen.size).toBe(9);
  expect([settings.get(`${key} gtk-theme`), settings.get(`${key} icon-theme`)].join()).toMatch(/^tinge-.,tinge-.$/);
});

test.each(['apps disable kitty', 'reset --files'])('%s leaves neither link nor live file', async (command) => {
  const desk = await wired();
  expect(desk.linkAt(COLORS)).toBe(LINK);
  await desk.leavesNothing(...command.split(' '));
});

test.each([true, false])("an earlier release's plain file becomes a link (noted: %s)", async (isNoted) => {
  const desk = await wired();
  fs.renameSync(fs.realpathSync(desk.at(COLORS)), desk.at(COLORS));
  fs.rmSync(desk.at(isNoted ? LIVE : dirname(LIVE)), { recursive: true });
  await desk.change();
  expect(desk.linkAt(COLORS)).toBe(LINK);
  await desk.leavesNothing();
});

test("a link of the user's stays, and the file behind it comes back", async () => {
  const desk = home({ 'dots/colors': 'background #000\n' });
  desk.link(COLORS, '../../dots/colors');
  await desk.init();
  const status = commit(desk.at('dots'));
  await desk.change();
  expect(status()).toBe('');
  await desk.tinge('uninstall', '--yes');
  expect([desk.linkAt(COLORS), desk.linkAt('dots/colors'), desk.read(COLORS), desk.stats(LIVE)]).toEqual([
    '../../dots/colors',
    false,
    'background #000\n',
    undefined,
  ]);
});

test.each(['through the link', 'over the link'])('an edit saved %s goes to the backups at a change', async (how) => {
  const desk = await wired();
  if (how === 'over the link') fs.rmSync(desk.at(COLORS));
  desk.write(COLORS, 'cursor #fff\n');
  await desk.change();
  expect(desk.linkAt(COLORS)).toBe(LINK);
  expect(backupsIn(desk)).toContain('cursor #fff\n');
  await desk.leavesNothing();
});

test.each([true, false])('a clone needs no diff, and can be uninstalled (after init: %s)', async (isSetUp) => {
  const [first, desk] = [home({ [KITTY]: 'mine\n', '.config/gtk-4.0/gtk.css': '/* mine */\n' }), home()];
  await first.init('kitty,gtk4');
  commit(first.at('.config'));
  fs.rmSync(desk.at('.config'), { recursive: true });
  git(desk.home, 'clone', '-q', first.at('.config'), '.config');
  if (isSetUp) await desk.init('kitty,gtk4').then(() => desk.change());
  expect(git(desk.at('.config'), 'status', '--porcelain')).toBe('');
  await desk.leavesNothing();
  expect([desk.read(KITTY), fs.readdirSync(desk.at('.config/gtk-4.0'))]).toEqual(['mine\n', ['gtk.css']]);
});

test("a link into another state folder is mended, and that folder's file is left alone", async () => {
  const desk = home({ 'other/tinge/live/config+kitty/tinge.conf': 'theirs' });
  desk.link(COLORS, '../../other/tinge/live/config+kitty/tinge.conf');
  await desk.init();
  expect(desk.linkAt(COLORS)).toBe(LINK);
  await desk.leavesNothing();
  expect(desk.read('other/tinge/live/config+kitty/tinge.conf')).toBe('theirs');
});

test('a running daemon mends a deleted state folder at the next change', async () => {
  const desk = await wired();
  await desk.start();
  await desk.change('red');
  fs.rmSync(desk.at(dirname(LIVE)), { recursive: true });
  await desk.change();
  await desk.leavesNothing();
});

test.each([
  ['.config/kitty', 'dots/kitty', '../dots/kitty'],
  ['.config/kitty', 'dots/kitty/.config/kitty', '../dots/kitty/.config/kitty'],
  [COLORS, 'dots/kitty/tinge.conf', '../../dots/kitty/tinge.conf'],
])('%s can be stowed as %s under a running daemon', async (from, to, link) => {
  const desk = await wired();
  await desk.start();
  await desk.change('red');
  fs.mkdirSync(dirname(desk.at(to)), { recursive: true });
  fs.renameSync(desk.at(from), desk.at(to));
  desk.link(from, link);
  await desk.change('green');
  const status = commit(desk.at('dots'));
  await desk.change();
  expect([status(), desk.linkAt(from)]).toEqual(['', link]);
  await desk.tinge('uninstall', '--yes');
  expect([desk.read(COLORS), desk.stats(LIVE)]).toEqual([undefined, undefined]);
});

test.each([
  ['zed', '.config/zed/themes/tinge.json', 'rename'],
  ['discord', '.config/vesktop/themes/tinge.theme.css', 'change'],
])("a program that watches %s's folder sees a change", async (app, name, event) => {
  const desk = home();
  await desk.init(app);
  const events = new Set();
  const watcher = fs.watch(dirname(desk.at(name)), (kind, file) => name.endsWith(`/${file}`) && events.add(kind));
  onTestFinished(() => watcher.close());
  await desk.tinge('run', '--color', 'orange');
  await expect.poll(() => [...events]).toEqual([event]);
  expect(desk.linkAt(name)).toContain(LIVE);
});

test("a sandbox finds its files in the folders that it sees, and an entry's own target is plain", async () => {
  const desk = home({ '.var/app/io.mpv.Mpv/config/mpv/mpv.conf': '' });
  await desk.init('gtk3,gtk4,mpv,kitty');
  for (const name of ['.config/gtk-4.0/tinge.css', '.local/share/themes/tinge-a/gtk-3.0/gtk.css']) {
    fs.cpSync(dirname(desk.at(name)), desk.at(`sandbox/${dirname(name)}`), { recursive: true, verbatimSymlinks: true });
    expect(desk.read(`sandbox/${name}`)).toContain('@define-color');
  }
  desk.configure(`[templates]\nmine = { app = "kitty", target = "~/${COLORS}" }\n`);
  await desk.change();
  expect([COLORS, '.var/app/io.mpv.Mpv/config/mpv/tinge.conf'].map(desk.linkAt)).toEqual([false, false]);
});

test('where no link can be made, the file is plain', async () => {
  const desk = home({
    'fat.cjs': `const fs = require('node:fs'), real = fs.symlinkSync;
      fs.symlinkSync = (to, at) => { if (at.includes('/.config/')) throw Object.assign(new Error(), { code: 'EPERM' }); real(to, at); };`,
  });
  desk.env.NODE_OPTIONS = `--require ${desk.at('fat.cjs')}`;
  await desk.init();
  await desk.change();
  expect([desk.linkAt(COLORS), desk.stats(LIVE)]).toEqual([false, undefined]);
  await desk.leavesNothing();
});

test('a save into a colour file at the moment of a change is backed up', async () => {
  const desk = await wired();
  // It saves as the daemon begins the new file, which is after its look at the old one.
  const saver = `
    const fs = require('node:fs');
    const { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (/kitty.*tmp$/.test(path) && fs.existsSync('${desk.at('save')}')) {
        fs.rmSync('${desk.at('save')}');
        fs.appendFileSync('${desk.at(COLORS)}', '# my edit');
      }
      return openSync(path, ...rest);
    };`;
  desk.env.NODE_OPTIONS = `--require ${desk.write('saver.cjs', saver)}`;
  await desk.start();
  await desk.change('teal');
  const edited = `${desk.read(COLORS)}# my edit`;
  desk.write('save', '');
  await desk.change('orange');
  expect(backupsIn(desk)).toContain(edited);
});

test('so is a save into a target while its pre_hook runs', async () => {
  const desk = createDesk({ config: `[templates.t]\ntemplate = "t"\ntarget = "~/out/t"\npre_hook = "~/save"\n` });
  desk.write('save', '#!/bin/sh\n', { mode: 0o755 });
  await desk.tinge('run', '--color', 'teal');
  desk.write('save', '#!/bin/sh\necho my edit > ~/out/t\n');
  await desk.tinge('run', '--color', 'orange');
  expect(backupsIn(desk)).toEqual(['my edit\n']);
});
