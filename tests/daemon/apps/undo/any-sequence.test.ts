import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appNames } from '../../../../config/apps.ts';
import { home } from '../../../../config/paths.ts';
import { readApp } from '../../../../daemon/apps/catalog.ts';
import { atVersion } from '../../../../daemon/apps/installed.ts';
import { changesIn } from '../../../../daemon/apps/wiring.ts';
import { createDesk, ROOT } from '../../../support/desk.ts';
import { withGsettings } from '../../../support/gsettings.ts';
import { runs } from '../../../support/runs.ts';

const APPS = appNames().filter((name) => name !== 'windows-terminal');
const SETTINGS = { 'color-scheme': 'default', 'accent-color': 'blue', 'gtk-theme': 'Adwaita', 'icon-theme': 'Adwaita' };
/** Choices of the user's that tinge replaces or joins. */
const OWN = {
  '.config/btop/btop.conf': 'color_theme = "nord"\nupdate_ms = 900\n',
  '.config/alacritty/alacritty.toml': '[general]\nimport = ["mine.toml"]\n',
  '.config/lazygit/config.yml': 'gui:\n  theme:\n    activeBorderColor: [red]\n',
  '.config/foot/foot.ini': '[main]\nfont=mono\n[colors]\nalpha=0.9\n',
  '.config/polybar/config': '[colors]\nbackground = #111\n',
  '.wezterm.lua': 'local config = {}\nreturn config\n',
  '.config/zed/settings.json': '{\n  "theme": { "dark": "One Dark" }, // mine\n  "size": 0,\n}\n',
};

/** Each file of the user's that some app edits, with a content of its kind. */
const CONFIGS = APPS.flatMap((name) => {
  const app = atVersion(readApp(name), undefined);
  const edited = changesIn(app, app.found).filter(({ kind, merge }) => kind === 'line' || kind === 'keys' || merge);
  return edited.map(({ path, kind, merge }) => {
    const isJson = kind === 'keys' || merge === 'json';
    return [relative(home, path), isJson ? '{\n  "size": 0\n}\n' : '# mine\n'];
  });
}).filter(([name]) => !/^\.\.|VAULT|tinge|Preferences$/.test(name));

/** The same edit can be made to the file with tinge's part and without. */
function edited(text, number, atEnd) {
  if (text.includes('"size"')) return text.replace(/"size": \d+/, `"size": /* edit ${number} */ ${number}`);
  return atEnd ? `${text}# edit ${number}\n` : `# edit ${number}\n${text}`;
}

function snapshot(desk) {
  const names = fs.readdirSync(desk.home, { recursive: true });
  const others = names.filter(
    (name) => !/^(run|\.cache|dconf\/log|\.config\/tinge|\.local\/state\/tinge)\b/.test(name),
  );
  return Object.fromEntries(others.map((name) => [name, fs.lstatSync(desk.at(name)).isFile() && desk.read(name)]));
}

const moment = fc.noBias(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 900 })));
const mishap = fc.option(fc.tuple(fc.constantFrom('kill', 'kill', 'full'), moment), { freq: 3 });
const color = fc.constantFrom('teal', 'orange', 'purple');
const command = fc.oneof(
  fc.subarray(APPS, { minLength: 30 }).map((apps) => ['apps', 'enable', ...apps]),
  fc.subarray(APPS, { minLength: 1, maxLength: 3 }).map((apps) => ['apps', 'disable', ...apps]),
  fc.tuple(color, fc.constantFrom('dark', 'light')).map(([one, mode]) => ['run', '--color', one, '--mode', mode]),
  fc.constant(['reset', '--files']),
);
const step = fc.record({ command, mishap, edits: fc.uniqueArray(fc.nat(), { minLength: 10, maxLength: 25 }) });
const story = fc.record({
  configs: fc.subarray(CONFIGS, { minLength: CONFIGS.length >> 1 }),
  first: mishap,
  steps: fc.array(step, { minLength: 4, maxLength: 6 }),
});

async function live({ configs, first, steps }) {
  const desk = createDesk({ config: '', env: { PATH: '/nowhere', WAYLAND_DISPLAY: 'wayland-1' } });
  withGsettings(
    desk,
    Object.fromEntries(Object.entries(SETTINGS).map(([key, value]) => [`org.gnome.desktop.interface ${key}`, value])),
  );
  const own = { ...Object.fromEntries(configs), ...OWN };
  for (const [name, text] of Object.entries(own)) desk.write(name, text);
  await desk.tinge('run', '--color', 'red');
  const expected = snapshot(desk);
  const preload = `--require ${join(ROOT, 'tests/support/mishap.cjs')}`;
  let count = 0;

  for (const { command, mishap, edits } of [
    { command: ['apps', 'enable', ...APPS], mishap: first, edits: [] },
    ...steps,
  ]) {
    Object.assign(desk.env, { NODE_OPTIONS: mishap ? preload : '', MISHAP: mishap?.join(':') });
    expect((await desk.attempt(...command)).stderr).not.toMatch(/^\s+at /m);
    // A kill can leave one file beside its place, until tinge next runs.
    const present = Object.keys(own).filter((name) => fs.existsSync(desk.at(name)));
    expect(present.length).toBeGreaterThanOrEqual(Object.keys(own).length - 1);
    for (const pick of edits) {
      const name = present[pick % present.length];
      const [number, atEnd] = [++count, pick % 3 === 0];
      expected[name] = edited(expected[name], number, atEnd);
      const text = edited(desk.read(name), number, atEnd);
      if (pick % 2) desk.write(name, text);
      else fs.renameSync(desk.write('draft', text), desk.at(name));
    }
  }
  desk.env.NODE_OPTIONS = '';
  await desk.tinge('uninstall', '--yes');
  expect(snapshot(desk)).toEqual(expected);
  expect(fs.existsSync(desk.at('.local/state/tinge/live'))).toBe(false);
}

const stories = { ...runs(4), endOnFailure: true };

test(
  'after any mix of commands, edits, kills and full disks, the home is the original with the edits',
  { timeout: 60_000 * stories.numRuns },
  () => fc.assert(fc.asyncProperty(story, live), stories),
);
