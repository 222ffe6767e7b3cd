import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../config/settings.ts';
import { contrast } from '../../daemon/engine/color/contrast.ts';
import { builtInThemes } from '../../daemon/engine/themes/theme-collections.ts';
import { sampleTheme } from '../daemon/engine/templates/sample.ts';
import { createDesk } from '../support/desk.ts';
import { schemeOfFixed } from '../support/schemes.ts';
import { serve } from '../support/server.ts';
import { textOf } from './render.ts';

const THEMES = builtInThemes()
  .filter(({ mode }, index) => index % (mode === 'dark' ? 20 : 4) === 0)
  .map(({ name, fixed }) => ({ name, theme: sampleTheme({ scheme: schemeOfFixed(fixed, DEFAULT_SETTINGS) }) }));

// Each reader gives the [text, background] pairs that a file states.
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const colorAt = (text, key) => {
  const [, hex, ...rgb] =
    text.match(new RegExp(`(?:^|[\\s{;$])(?:${key}) ?[=: ] ?(?:"|rgb\\()*(?:#?([\\da-f]{6})|(\\d+),(\\d+),(\\d+))`)) ??
    [];
  return rgb.length ? `#${hex ?? Buffer.from(rgb.map(Number)).toString('hex')}` : undefined;
};
const keyed =
  (...pairs) =>
  (text) =>
    pairs.map((pair) => pair.map((key) => colorAt(text, key)));
const sectioned =
  (...pairs) =>
  (text) =>
    text
      .split(/^\[/m)
      .flatMap(keyed(...pairs))
      .filter((pair) => pair.every(Boolean));

/** A rule with no background of its own is taken to lie on the first that the file states. */
function styled(text) {
  const names = Object.fromEntries(all(text, /@define-color (\w+) (#\w+)/g));
  const rules = all(text, /([^{}]*)\{([^}]*)\}/g)
    .filter(([selector]) => !selector.includes(':disabled'))
    .map(([, body]) => body.replace(/@(\w+)/g, (_, name) => names[name] ?? expect.fail(`@${name} is not defined`)))
    .flatMap(keyed(['color|text-color', 'background|background-color']));
  const [, ground] = rules.find(([, background]) => background);
  const named = Object.keys(names).filter((name) => name.endsWith('_fg_color') && !name.startsWith('insensitive'));
  return [
    ...rules.filter(([color]) => color).map(([color, background]) => [color, background ?? ground]),
    ...named.map((name) => [names[name], names[name.replace('_fg_', '_bg_')]]),
  ];
}

const tiled = (text) =>
  all(text, /(?:client\.\w+|_workspace|binding_mode) #\w+ (#\w+) (#\w+)/g).map((pair) => pair.reverse());

function qt(text) {
  return all(text, /^(?:in)?active_colors=(.*)/gm).flatMap(([list]) => {
    const roles = list.replaceAll('#ff', '#').split(', ');
    expect(roles).toHaveLength(21);
    const under = { 0: 10, 6: 9, 8: 1, 13: 12, 14: 9, 15: 9, 19: 18, 20: 9 };
    return Object.entries(under).map(([role, background]) => [roles[role], roles[background]]);
  });
}

const KDE_TEXTS = ['Normal', 'Inactive', 'Active', 'Link', 'Visited', 'Negative', 'Neutral', 'Positive'];
const READERS = {
  waybar: styled,
  rofi: styled,
  wofi: styled,
  swaync: styled,
  gtk3: styled,
  gtk4: styled,
  swayosd: styled,
  fuzzel: keyed(['text', 'background'], ['match', 'background'], ['selection-text', 'selection']),
  dunst: sectioned(['foreground', 'background']),
  mako: sectioned(['text-color', 'background-color'], ['text-color', 'progress-color=over']),
  hyprland: keyed(...['active', 'inactive'].map((bar) => ['group:groupbar:text_color', `group:groupbar:col.${bar}`])),
  hyprlock: keyed(['tinge_text', 'tinge_surface'], ['tinge_text', 'tinge_background']),
  sway: tiled,
  i3: tiled,
  niri: keyed(['active-color', 'backdrop-color'], ['urgent-color', 'backdrop-color']),
  polybar: keyed(['text', 'overlay'], ['on-error', 'error'], ['muted', 'background'], ['background', 'secondary']),
  qt5ct: qt,
  qt6ct: qt,
  kde: sectioned(...KDE_TEXTS.map((role) => [`Foreground${role}`, 'BackgroundNormal'])),
};

const OLDER = { dunst: [[1, 11, 0]], fuzzel: [[1, 9, 0]], i3: [[4, 19, 0]], hyprland: [[0, 56, 0]] };

describe.each(Object.keys(READERS))('%s', (name) => {
  const versions = [null, ...(OLDER[name] ?? [])];

  test.each(versions.map((version) => [version]))('every text can be read, in version %j', (version) => {
    for (const { name: themeName, theme } of THEMES) {
      const pairs = READERS[name](textOf(name, version, theme));
      expect(pairs.length).toBeGreaterThan(1);
      expect(
        pairs.filter(([text, background]) => !(contrast(text, background) >= 4.5)),
        themeName,
      ).toEqual([]);
    }
  });
});

/** The calls that one program gets when an app is reloaded for each of these colours. */
async function callsOf(app, program, script, env = {}, colors = ['teal']) {
  const desk = createDesk({ config: `apps = ["${app}"]`, env });
  desk.program(program, `echo "$*" >> "$HOME/calls"\n${script}`);
  for (const color of colors) await desk.tinge('run', '--color', color);
  return desk.read('calls');
}

test('fuzzel gets only the keys that its version knows', () => {
  expect(textOf('fuzzel', [1, 10, 2])).not.toContain('prompt=');
  expect(textOf('fuzzel', [1, 11, 0])).toContain('prompt=');
});

test("polybar's lines name only roles that exist", async () => {
  const desk = createDesk({ config: '', env: { PATH: '/nowhere' } });
  const colors = 'background background-alt foreground primary secondary alert disabled'.replace(
    /\S+ ?/g,
    `$&= \${xrdb:color0}\n`,
  );
  const config = desk.write(
    '.config/polybar/config.ini',
    `[colors]\n${colors}[module/xworkspaces]\nlabel-urgent-background = \${colors.alert}\n`,
  );
  await desk.tinge('apps', 'enable', 'polybar');
  const roles = all(desk.read(config), /\{tinge\.(.*)\}/g).flat();
  expect(roles.filter((role) => colorAt(textOf('polybar'), role))).toHaveLength(8);
});

test("i3's reload spares a sway that answers for it", async () => {
  expect(await callsOf('i3', 'i3-msg', `echo '{"major":4}'`)).toContain('reload');
  expect(await callsOf('i3', 'i3-msg', `echo '{"variant": "sway"}'`)).not.toContain('reload');
});

test('sway is sent its own colours and those of each bar, with no program started', async () => {
  const desk = createDesk({ config: 'apps = ["sway"]', env: { PATH: '/nowhere' } });
  const commands = [];
  desk.env.SWAYSOCK = desk.at('run/sway');
  await serve(desk.env.SWAYSOCK, (socket) =>
    socket.on('data', (request) => {
      const type = request.readUInt32LE(10);
      if (type === 0) commands.push(...`${request.subarray(14)}`.split(';'));
      const reply = JSON.stringify(type === 6 ? ['bar-0', 'second bar'] : [{ success: true }]);
      request.writeUInt32LE(reply.length, 6);
      socket.write(Buffer.concat([request.subarray(0, 14), Buffer.from(reply)]));
    }),
  );
  expect(await desk.attempt('run', '--color', 'teal')).toMatchObject({ code: 0, stderr: '' });
  const { ui } = await desk.json('scheme');
  expect(commands).toContain(`client.focused_tab_title ${ui.accent} ${ui.overlay} ${ui.accent}`);
  expect(commands).toContain(`bar "bar-0" colors background ${ui.background}`);
  expect(commands).toContain(`bar "second bar" colors statusline ${ui.text}`);
});

test('Hyprland is sent its colours and is not reloaded', async () => {
  const calls = await callsOf('hyprland', 'hyprctl', '', { HYPRLAND_INSTANCE_SIGNATURE: 'one' });
  expect(calls).toMatch(/^--batch keyword general:col.active_border rgb\(.*;keyword .*\neval local ui/);
  expect(calls).not.toContain('reload');
});

test('Plasma applies its one scheme at each change, although it ignores the one that is set', async () => {
  const script = `grep -qsx "ColorScheme=$1" ~/.config/kdeglobals && exit 1; echo "ColorScheme=$1" > ~/.config/kdeglobals`;
  const calls = await callsOf('kde', 'plasma-apply-colorscheme', script, { DISPLAY: ':987' }, ['red', 'teal', 'pink']);
  expect(calls).toBe('Tinge\nTinge\nTinge\n');
});
