import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nearestAccent } from '../../templates/desktop/app.ts';
import { createDesk } from '../support/desk.ts';
import { withGsettings } from '../support/gsettings.ts';

const [SCHEME, ACCENT, THEME, ICONS] = ['color-scheme', 'accent-color', 'gtk-theme', 'icon-theme'].map(
  (name) => `org.gnome.desktop.interface ${name}`,
);
const THEMES = '.local/share/themes';

function deskWith(app) {
  const env = { PATH: '/nowhere', WAYLAND_DISPLAY: 'wayland-1', XDG_CURRENT_DESKTOP: 'sway' };
  const desk = createDesk({ config: `apps = ["${app}"]`, env });
  const defaults = { [SCHEME]: 'default', [ACCENT]: 'blue', [THEME]: 'Adwaita', [ICONS]: 'Adwaita' };
  return { desk, settings: withGsettings(desk, defaults) };
}

test.each([
  ['#e04040', 'red'],
  ['#40b060', 'green'],
  ['#80a0ff', 'blue'],
  ['#888890', 'slate'],
])('the accent %s is called %s', (color, name) => {
  expect(nearestAccent(color)).toBe(name);
});

test('the desktop is told the mode and the accent, and gets its own values back', async () => {
  const { desk, settings } = deskWith('desktop');
  settings.set(ACCENT, 'pink');
  await desk.tinge('run', '--color', 'green');
  expect([settings.get(SCHEME), settings.get(ACCENT)]).toEqual(['prefer-dark', 'green']);
  await desk.tinge('mode', 'light');
  expect(settings.get(SCHEME)).toBe('prefer-light');
  await desk.tinge('reset', '--files');
  expect([settings.get(SCHEME), settings.get(ACCENT)]).toEqual([undefined, 'pink']);
});

test('a value that the user has set since survives the reset', async () => {
  const { desk, settings } = deskWith('desktop');
  await desk.tinge('run', '--color', 'green');
  settings.set(ACCENT, 'yellow');
  await desk.tinge('reset', '--files');
  expect(settings.get(ACCENT)).toBe('yellow');
});

test('where the desktop leads, its mode is never written', async () => {
  const { desk, settings } = deskWith('desktop');
  await desk.tinge('run', '--color', 'green', '--mode', 'system');
  expect(settings.written()).toEqual(['accent-color']);
});

test('the stored values of format 1 are restored', async () => {
  const { desk, settings } = deskWith('desktop');
  const stored = await import('../fixtures/stored-1-desktop.json');
  for (const [name, text] of Object.entries(stored.default)) desk.write(name, text);
  settings.set(ACCENT, 'green');
  await desk.tinge('reset', '--files');
  expect(settings.get(ACCENT)).toBe('pink');
});

test("two GTK themes take turns, on top of the right variant of the user's own", async () => {
  const { desk, settings } = deskWith('gtk3');
  for (const name of ['Mine', 'Mine-Dark']) desk.write(`${THEMES}/${name}/gtk-3.0/gtk.css`, '');
  settings.set(THEME, 'Mine');
  const inForce = (file) => desk.read(`${THEMES}/${settings.get(THEME)}/gtk-3.0/${file}`);
  const seen = [];
  for (const flags of [['red'], ['teal'], ['teal', '--mode', 'light']]) {
    await desk.tinge('run', '--color', ...flags);
    expect(inForce('gtk.css')).toContain(desk.background());
    seen.push(`${settings.get(THEME)} ${inForce('base.css').match(/Mine[^/]*/)}`);
  }
  expect(seen).toEqual(['tinge-a Mine-Dark', 'tinge-b Mine-Dark', 'tinge-a Mine']);
  await desk.tinge('reset', '--files');
  expect([settings.get(THEME), existsSync(desk.at(`${THEMES}/tinge-a`))]).toEqual(['Mine', false]);
});

test('a home with the earlier import line is moved to the theme at its next change, and is restored exactly', async () => {
  const { desk, settings } = deskWith('gtk3');
  const stored = await import('../fixtures/stored-1-gtk3.json');
  for (const [name, text] of Object.entries(stored.default)) desk.write(name, text.replaceAll('@HOME@', desk.home));
  await desk.tinge('run', '--color', 'teal');
  const files = () => ['gtk.css', 'tinge.css'].map((name) => desk.read(`.config/gtk-3.0/${name}`));
  expect(files()).toEqual(['button { padding: 0 }', undefined]);
  expect(settings.get(THEME)).toMatch(/^tinge-[ab]$/);
  await desk.tinge('reset', '--files');
  expect([...files(), settings.get(THEME)]).toEqual(['button { padding: 0 }', undefined, undefined]);
});

test("folder icons take the accent in a theme that inherits the user's", async () => {
  const { desk, settings } = deskWith('icons');
  desk.write('.icons/Mine/index.theme', '[Icon Theme]\nDirectories=places\n\n[places]\nSize=48\n');
  desk.write('.icons/Mine/places/folder.svg', '<svg><path fill="#5294e2"/><path fill="#e4e4e4"/></svg>');
  settings.set(ICONS, 'Mine');
  await desk.tinge('run', '--color', 'green');
  const theme = `.local/share/icons/${settings.get(ICONS)}`;
  const [paint, grey] = desk.read(`${theme}/places/folder.svg`).match(/#\w{6}/g);
  expect([nearestAccent(paint), grey]).toEqual(['green', '#e4e4e4']);
  expect(desk.read(`${theme}/index.theme`)).toContain('Inherits=Mine\n');
  await desk.tinge('apps', 'disable', 'icons');
  expect([settings.get(ICONS), existsSync(desk.at(theme))]).toEqual(['Mine', false]);
});

test('an icon theme with only PNG folders is left alone, with a warning and no error', async () => {
  const { desk, settings } = deskWith('icons');
  desk.write('.icons/Mine/index.theme', '[Icon Theme]\nDirectories=places\n\n[places]\nSize=48\n');
  desk.write('.icons/Mine/places/folder.png', '');
  settings.set(ICONS, 'Mine');
  await desk.start();
  await desk.tinge('run', '--color', 'green');
  await expect.poll(desk.status).toMatchObject({ errors: [], warnings: [expect.stringContaining('no folder icons')] });
  expect(settings.get(ICONS)).toBe('Mine');
});

test("Plasma's GTK modules are unlisted whenever they come back, and listed again by a reset", async () => {
  const { desk } = deskWith('gtk3');
  const [file, listed] = ['.config/gtk-3.0/settings.ini', '[Settings]\ngtk-modules=mine:colorreload-gtk-module\n'];
  await desk.start();
  await desk.tinge('run', '--color', 'red');
  desk.write(file, listed);
  await expect.poll(() => desk.read(file)).toBe('[Settings]\ngtk-modules=mine\n');
  await desk.tinge('reset', '--files');
  expect(desk.read(file)).toBe(listed);
});
