import { mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { watchBus } from '../../daemon/desktop/bus.ts';
import { pulseAsBackend } from '../../templates/gtk4/portal-backend.ts';
import { startBus, withBus } from '../support/bus.ts';
import { createDesk } from '../support/desk.ts';
import { withGsettings } from '../support/gsettings.ts';

const THEME = 'org.gnome.desktop.interface gtk-theme';
const PORTALS = '.config/xdg-desktop-portal';

function deskWith(apps: string[], desktop = 'sway') {
  const env = { PATH: '/nowhere', WAYLAND_DISPLAY: 'wayland-1', XDG_CURRENT_DESKTOP: desktop };
  const desk = createDesk({ config: `apps = ${JSON.stringify(apps)}`, env });
  desk.write('.local/share/dbus-1/services/org.freedesktop.portal.Desktop.service', '');
  return desk;
}

const role = (desk, name: string) => desk.tinge('render', desk.write('role', `{{ ui.${name} }}`));

test('the sheets hold the colours that the other mode would bring', async () => {
  const desk = deskWith(['desktop', 'gtk3', 'gtk4']);
  const window = (css: string) => css.match(/window_bg_color (#\w+)/)?.[1];
  const sheets = () =>
    desk
      .read('.config/gtk-4.0/tinge.css')
      .split(/@media \(prefers-color-scheme: \w+\)/)
      .map(window);
  await desk.tinge('run', '--color', 'teal');
  const [dark, light] = sheets();
  expect(dark).toBe(await role(desk, 'background'));
  await desk.tinge('mode', 'light');
  expect(sheets()).toEqual([light, dark]);
  expect(window(desk.read('.local/share/themes/tinge-a/gtk-3.0/gtk-dark.css'))).toBe(dark);
});

test.each([
  ['.local/share/xdg-desktop-portal/sway-portals.conf', 'default=wlr;', 'sway-portals.conf', 'tinge;wlr;gtk;'],
  [`${PORTALS}/portals.conf`, 'org.freedesktop.impl.portal.Settings=darkman', 'portals.conf', 'tinge;darkman;'],
])("the portal's backends in %s stay, after tinge's", async (file, line, edited, backends) => {
  const desk = deskWith([]);
  const text = `[preferred]\nother=mine\n${line}\n`;
  desk.write(file, text);
  await desk.tinge('apps', 'enable', 'gtk4');
  expect(desk.read(`${PORTALS}/${edited}`)).toMatch(new RegExp(`other=mine\n[^]*Settings=${backends}\n`));
  await desk.tinge('apps', 'disable', 'gtk4');
  const left = [file, `${PORTALS}/sway-portals.conf`, '.local/share/xdg-desktop-portal/portals/tinge.portal'];
  expect(left.map((name) => desk.read(name))).toEqual([text, undefined, undefined]);
});

withBus("as a backend, tinge announces the other value and then the user's own", async () => {
  const bus = await startBus();
  await bus.portal({ contrast: 1 });
  const heard: unknown[] = [];
  const match = { sender: 'org.freedesktop.impl.portal.desktop.tinge', member: 'SettingChanged' };
  const watch = watchBus(
    () => bus.env.DBUS_SESSION_BUS_ADDRESS,
    match,
    (body) => heard.push(body?.slice(1).join()),
  );
  onTestFinished(watch.close);
  await watch.ready;
  await pulseAsBackend(bus.env, 'contrast');
  await expect.poll(() => heard).toEqual(['contrast,0', 'contrast,1']);
});

test.each(['.local/share/themes/Moss/gtk.css', '.config/gtk-4.0/cosmic/dark.css'])(
  "%s, to which gtk.css is a link, goes under tinge's colours",
  async (sheet) => {
    const desk = deskWith([], 'COSMIC');
    withGsettings(desk, { [THEME]: 'Adwaita' });
    const [css, exports] = [
      'window { background: #223322; }\n',
      '.config/cosmic/com.system76.CosmicTk/v1/apply_theme_global',
    ];
    const links = ['3', '4'].map((version) => desk.at(`.config/gtk-${version}.0/gtk.css`));
    desk.write(sheet, css);
    desk.write(exports, 'true');
    for (const link of links) {
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(desk.at(sheet), link);
    }
    await desk.hasRun('teal');
    await desk.tinge('apps', 'enable', 'gtk3', 'gtk4');
    expect(desk.read('.config/gtk-3.0/gtk.css')).not.toContain('@import');
    expect(desk.read('.local/share/themes/tinge-a/gtk-3.0/base.css')).toContain(desk.at(sheet));
    expect(desk.read('.config/gtk-4.0/tinge.css')).toContain('headerbar:not(.flat):not(#tinge)');
    expect([desk.read(sheet), desk.read(exports)]).toEqual([css, 'false']);
    expect(await desk.tinge('doctor')).toMatch(/gtk3: wired.*gtk4: wired/s);
    await desk.tinge('reset', '--files');
    expect([...links.map((link) => readlinkSync(link)), desk.read(exports)]).toEqual([
      desk.at(sheet),
      desk.at(sheet),
      'true',
    ]);
  },
);

test.each([
  ['disable-user-extensions', 'true'],
  ['disabled-extensions', 'user-theme@gnome-shell-extensions.gcampax.github.com'],
])("under %s, the Shell's theme is not wired", async (key, value) => {
  const desk = deskWith(['gnome-shell'], 'GNOME');
  withGsettings(desk, { [`org.gnome.shell ${key}`]: value });
  expect((await desk.attempt('doctor')).stdout).toMatch(/fault +gnome-shell: .* is turned off/);
});

test('Text Editor gets the style scheme of the accent, until the user chooses another', async () => {
  const desk = deskWith(['gtksourceview']);
  const key = 'org.gnome.TextEditor style-scheme';
  const settings = withGsettings(desk, { [key]: 'Adwaita' });
  desk.program('gnome-text-editor', '');
  await desk.tinge('run', '--color', 'green');
  const file = `.local/share/gtksourceview-5/styles/${settings.get(key)}.xml`;
  expect(settings.get(key)).toBe('tinge-green-dark');
  expect(desk.read(file)).toContain(`"def:statement" foreground="${await role(desk, 'accent')}"`);
  settings.set(key, 'kate');
  await desk.tinge('run', '--color', 'red');
  await desk.tinge('reset', '--files');
  expect([settings.get(key), desk.read(file)]).toEqual(['kate', undefined]);
});

test("icons come from the theme's dark variant, and a place's symbolic one has the text's colour", async () => {
  const desk = deskWith(['icons']);
  withGsettings(desk, { 'org.gnome.desktop.interface icon-theme': 'Mine' });
  desk.write('.icons/Mine-Dark/index.theme', '[Icon Theme]\n\n[places]\nSize=48\n');
  desk.write('.icons/Mine-Dark/places/folder.svg', '<svg/>');
  desk.write('.icons/Mine-Dark/places/go-home-symbolic.svg', '<svg><path fill="#2e3436" stroke="none"/></svg>');
  await desk.tinge('run', '--color', 'green');
  const text = await role(desk, 'text');
  expect(desk.read('.local/share/icons/tinge-a/inked/go-home.svg')).toBe(
    `<svg fill="${text}"><path fill="${text}" stroke="none"/></svg>`,
  );
});
