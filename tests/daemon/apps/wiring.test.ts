import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { parse as parseToml } from 'smol-toml';
import { expect, onTestFinished, test } from 'vitest';
import { contrast } from '../../../daemon/engine/color/contrast.ts';
import { createDesk } from '../../support/desk.ts';

function homeWith(files, env = {}) {
  const desk = createDesk({ config: '', env: { PATH: '/nowhere' } });
  for (const [name, value] of Object.entries(env)) desk.env[name] = value.replace('~', desk.home);
  for (const [name, text] of Object.entries(files)) {
    if (name.startsWith('bin/')) desk.program(name.slice(4), `echo ${text}`);
    else desk.write(name, text);
  }
  return desk;
}

/** Doctor's line on each of these apps. */
async function verdictsOn(desk, names) {
  const { apps } = JSON.parse((await desk.attempt('doctor', '--json')).stdout);
  return Object.fromEntries(names.map((name) => [name, apps.find(({ text }) => text.startsWith(`${name}:`))]));
}
const verdictOn = async (desk, app) => (await verdictsOn(desk, [app]))[app];
const allOk = (names) => Object.fromEntries(names.map((name) => [name, { level: 'ok' }]));
const merged = (rows, column) => Object.assign({}, ...rows.map((row) => row[column]));

const [HYPR_CONF, HYPR_LUA] = ['conf', 'lua'].map((kind) => `.config/hypr/hyprland.${kind}`);
const PROFILE = '.local/share/konsole/Mine.profile';

// The first file is the one in force, and the others must stay as they are.
const CONFIGS = [
  ['sway', { '.sway/config': '', '.config/sway/config': '' }],
  ['tmux', { '.config/tmux/tmux.conf': '', '.tmux.conf': '' }],
  ['polybar', { '.config/polybar/config': '[colors]\nbackground = #000\n', '.config/polybar/config.ini': '' }],
  ['mako', { '.mako/config': '', '.config/mako/config': '' }],
  ['vscode', { '.config/VSCodium/User/settings.json': '{}' }],
  ['kitty', { 'cats/kitty.conf': '', '.config/kitty/kitty.conf': '' }, { KITTY_CONFIG_DIRECTORY: '~/cats' }],
  ['wofi', { '.config/wofi/other.css': '', '.config/wofi/config': 'stylesheet=other.css\n' }],
  ['hyprland', { [HYPR_LUA]: '', [HYPR_CONF]: '', 'bin/Hyprland': '0.57.0' }],
  [
    'konsole',
    { [PROFILE]: '[General]\nName=Mine\n', '.config/konsolerc': '[Desktop Entry]\nDefaultProfile=Mine.profile\n' },
  ],
  ['helix', { '.config/helix/config.toml': 'theme.dark = "a"\ntheme.light = "b"\n' }],
  ['micro', { '.var/app/io.github.zyedidia.micro/config/micro/settings.json': '{"tabsize": 2}' }],
  ['mpv', { '.var/app/io.mpv.Mpv/config/mpv/mpv.conf': 'vo=gpu\n[profile]\nfs\n' }],
  ['vim', { '.vim/vimrc': 'colorscheme desert\n', '.config/vim/vimrc': '' }],
  ['lazygit', { '.config/lazygit/config.yml': 'gui:\n  showIcons: true\n' }],
  ['swaylock', { '.swaylock/config': 'color=000000\n', '.config/swaylock/config': '' }],
  ['foot', { '.config/foot/foot.ini': 'font=mono\n[colors]\nbackground=000000\n' }],
];
const OTHER_FORMS = [
  ['hyprland', { [HYPR_CONF]: '', [HYPR_LUA]: '', 'bin/Hyprland': '0.54.1' }],
  ['helix', { '.config/helix/config.toml': '[theme]\ndark = "a"\nlight = "b"\n' }],
];

test.for([CONFIGS, OTHER_FORMS])(
  'each app is wired in the config that it reads, and unwired again (%#)',
  async (rows) => {
    const [apps, files] = [rows.map(([app]) => app), merged(rows, 1)];
    const desk = homeWith(files, merged(rows, 2));
    const changed = () =>
      Object.keys(files).filter((name) => !name.startsWith('bin/') && desk.read(name) !== files[name]);
    await desk.tinge('apps', 'enable', ...apps);
    expect(changed()).toEqual(rows.map(([, own]) => Object.keys(own)[0]));
    expect(await verdictsOn(desk, apps)).toMatchObject(allOk(apps));
    await desk.tinge('apps', 'disable', ...apps);
    expect(changed()).toEqual([]);
    const listed = await desk.json('apps');
    for (const name of apps) expect(listed).toContainEqual(expect.objectContaining({ name, enabled: false }));
  },
);

test.each([
  ['fcitx5', '.config/fcitx5/conf/classicui.conf', 'Theme = a\nDarkTheme=b\n', 'Theme=tinge\nDarkTheme=tinge\n'],
  ['kvantum', '.config/Kvantum/kvantum.kvconfig', '[General]\n theme = a\n', '[General]\n theme=tinge\n'],
  [
    'yazi',
    '.config/yazi/theme.toml',
    'flavor.dark = "a"\nflavor.light = "b"\n',
    'flavor.dark = "tinge"\nflavor.light = "tinge"\n',
  ],
])("%s's key is set in place, however it is spaced or dotted", async (app, config, own, wired) => {
  const desk = homeWith({ [config]: own });
  await desk.tinge('apps', 'enable', app);
  expect(desk.read(config)).toBe(wired);
  await desk.tinge('apps', 'disable', app);
  expect(desk.read(config)).toBe(own);
});

const OVERRIDES = [
  [
    'kitty',
    '.config/kitty/kitty.conf',
    'globinclude parts/*.conf\n',
    { '.config/kitty/parts/a.conf': '#\nbackground #fff' },
    'parts/a.conf:2',
  ],
  ['sway', '.config/sway/config', 'client.focused #111 #222 #333\n', {}, 'sway/config:2'],
  ['rofi', '.config/rofi/config.rasi', '@theme "other"\n', {}, 'config.rasi:2'],
  [
    'gtk4',
    '.config/gtk-4.0/gtk.css',
    '@import url("b.css");\n',
    { '.config/gtk-4.0/b.css': '@define-color window_bg_color red;' },
    'b.css:1',
  ],
  ['dunst', '.config/dunst/dunstrc', '', { '.config/dunst/dunstrc.d/mine.conf': 'background = "#000"' }, 'mine.conf:1'],
  [
    'waybar',
    '.config/waybar/style.css',
    '',
    { '.config/waybar/config.jsonc': '{ "on-sigusr2": "hide" }' },
    'config.jsonc:1',
  ],
];

test('doctor names what overrides each app', async () => {
  const names = OVERRIDES.map(([app]) => app);
  const desk = homeWith(Object.fromEntries(OVERRIDES.map(([, config]) => [config, ''])));
  await desk.tinge('apps', 'enable', ...names);
  expect(await verdictsOn(desk, names)).toMatchObject(allOk(names));
  for (const [, config, later] of OVERRIDES) appendFileSync(desk.at(config), later);
  for (const [name, text] of Object.entries(merged(OVERRIDES, 3))) desk.write(name, text);
  const { apps } = JSON.parse((await desk.attempt('doctor', '--json')).stdout);
  for (const [, , , , place] of OVERRIDES)
    expect(apps).toContainEqual(expect.objectContaining({ level: 'fault', text: expect.stringContaining(place) }));
});

test('colours above the include line, in a comment or in a file that includes itself are no fault', async () => {
  const desk = homeWith({ '.config/kitty/kitty.conf': 'background #000\n' });
  await desk.tinge('apps', 'enable', 'kitty');
  appendFileSync(desk.at('.config/kitty/kitty.conf'), '# background #fff\ninclude kitty.conf\n');
  expect(await verdictOn(desk, 'kitty')).toMatchObject({ level: 'ok' });
});

test.each([
  ['hyprland', { [HYPR_CONF]: '', 'bin/Hyprland': '0.57.0' }, /hyprland\.conf is not read by Hyprland 0\.57/],
  ['qt6ct', {}, /QT_QPA_PLATFORMTHEME/],
])('%s is not called wired where it cannot be', async (app, files, text) => {
  const desk = homeWith(files);
  await desk.tinge('apps', 'enable', app);
  expect(await verdictOn(desk, app)).toMatchObject({ level: 'fault', text: expect.stringMatching(text) });
});

test('of two apps in one file, one can be disabled, and the file is restored exactly in the end', async () => {
  const desk = homeWith({ '.bashrc': 'alias l=ls' });
  await desk.tinge('apps', 'enable', 'fzf', 'shell');
  await desk.tinge('apps', 'disable', 'fzf');
  expect(desk.read('.bashrc')).toMatch(/^alias l=ls\n[^\n]*prompt\.sh"\n$/);
  await desk.tinge('reset', '--files');
  expect(desk.read('.bashrc')).toBe('alias l=ls');
  expect((await desk.attempt('doctor')).code).toBe(0);
});

test('a running program is wired in the file that it was given, or else named for a restart', async () => {
  const desk = homeWith({ 'bars/top.css': '' });
  for (const [name, ...args] of [['waybar', '--style=bars/top.css'], ['nvim']]) {
    desk.program(name, 'echo; read -r _');
    const child = spawn(desk.at(`bin/${name}`), args, { env: desk.env, cwd: desk.home });
    onTestFinished(() => void child.kill());
    await once(child.stdout, 'data');
  }
  const { stderr } = await desk.attempt('init', '--yes', '--no-service', '--apps', 'waybar,neovim');
  expect(desk.read('bars/top.css')).toBe('@import "../.config/waybar/tinge.css";\n');
  expect(stderr).toMatch(/need one restart.*: nvim$/m);
});

test('GTK is found by its library', async () => {
  const desk = homeWith({ 'bin/other': '', 'lib64/libgtk-3.so.0': '' });
  expect((await desk.json('apps')).filter(({ found }) => found).map(({ name }) => name)).toEqual(['gtk3', 'icons']);
});

test('an app and its Flatpak each get a colour file and a line that names it', async () => {
  const desk = homeWith({ 'bin/kate': '', '.var/app/org.kde.kate/config/katerc': '' });
  await desk.tinge('apps', 'enable', 'kate');
  const theme = 'org.kde.syntax-highlighting/themes/tinge.theme';
  const files = [
    '.config/katerc',
    `.local/share/${theme}`,
    ...['config/katerc', `data/${theme}`].map((name) => `.var/app/org.kde.kate/${name}`),
  ];
  for (const file of files) expect(desk.read(file)).toContain('tinge');
});

test("starship keeps the names of the user's palette, and its segments stay readable", async () => {
  const config = `format = """\n[a](fg:ink bg:peach)\\\n"""\npalette = 'mine'\n\n[palettes.mine]\nink = '#11111b'\npeach = '#fab387'\n`;
  const desk = homeWith({ '.config/starship.toml': config });
  await desk.tinge('apps', 'enable', 'starship');
  const { palette, palettes } = parseToml(desk.read('.config/starship.toml'));
  const { ink, peach } = palettes[palette];
  expect(peach).not.toBe('#fab387');
  expect(contrast(ink, peach)).toBeGreaterThanOrEqual(7);
});
