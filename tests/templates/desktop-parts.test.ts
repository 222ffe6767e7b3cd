import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { expect, onTestFinished, test } from 'vitest';
import { findColors } from '../../daemon/engine/design/find.ts';
import { commitAll, git } from '../support/designs.ts';
import { createDesk } from '../support/desk.ts';

const MANGO = '.config/mango/config.conf';
const VICINAE = '.config/vicinae/settings.json';
const QTENGINE = '.config/qtengine/config.json';
const WALKER = '.config/walker/config.toml';
const cosmic = (path) => `.config/cosmic/com.system76.CosmicTheme.${path}`;

async function homeWith(files, config = '') {
  const desk = createDesk({ config, env: { PATH: '/nowhere/bin' } });
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  await desk.tinge('run', '--color', 'teal');
  return desk;
}

test('mango, qtengine, vicinae, walker and COSMIC are wired, follow with no diff, and are given back', async () => {
  const files = {
    [MANGO]: 'borderpx=2\n',
    [QTENGINE]: '{ "theme": { "colorScheme": "/a.colors", "style": "breeze" } }\n',
    [VICINAE]: '// mine\n{ "theme": { "dark": { "name": "nord", "icon_theme": "Papirus" } } }\n',
    [WALKER]: 'theme = "default"\n[shell]\nlayer = "top"\n',
    [cosmic('Dark/v2/background')]: '(mine)',
    [cosmic('Dark/v2/frosted')]: 'VeryLow2',
    [cosmic('Dark/v2/alpha_map')]: '(very_low: 0.9, very_low_2: 0.8)',
  };
  const apps = ['cosmic', 'mangowc', 'qtengine', 'vicinae', 'walker'];
  const desk = await homeWith(files, 'alpha = 80\n');
  await desk.tinge('apps', 'enable', ...apps);
  expect(desk.read(MANGO)).toBe('borderpx=2\nsource-optional=~/.config/mango/tinge.conf\n');
  expect(JSON.parse(desk.read(QTENGINE)).theme).toEqual({
    colorScheme: '~/.config/qtengine/tinge.colors',
    style: 'breeze',
  });
  expect(parseJsonc(desk.read(VICINAE))).toEqual({
    theme: { dark: { name: 'tinge', icon_theme: 'Papirus' }, light: { name: 'tinge' } },
    imports: ['./tinge.json'],
  });
  expect(parseJsonc(desk.read('.config/vicinae/tinge.json'))).toEqual({ launcher_window: { opacity: 0.8 } });
  expect(desk.read(WALKER)).toBe('theme = "tinge"\n[shell]\nlayer = "top"\n');

  commitAll(desk.at('.config'));
  await desk.tinge('run', '--color', 'red');
  const { ui } = await desk.json('scheme');
  expect(git(desk.at('.config'), 'status', '--porcelain')).toBe('');
  expect(desk.read('.config/mango/tinge.conf')).toContain(`\nfocuscolor=0x${ui.accent.slice(1)}ff\n`);
  expect(parseToml(desk.read('.local/share/vicinae/themes/tinge.toml')).colors.core.accent).toBe(ui.accent);
  expect(desk.read('.config/walker/themes/tinge/tinge.css')).toMatch(/box-wrapper { background: rgba\(.*0\.8\)/);
  expect(desk.read(cosmic('Dark/v2/background'))).toContain(`(\n    base: "${ui.background}ff"`);
  expect(desk.read(cosmic('Dark/v2/transparent_background'))).toContain(`(\n    base: "${ui.background}cc"`);
  expect(desk.read(cosmic('Light/v2/background'))).toMatch(/^.*\n\(\n +base: "#[ef]/);

  await desk.tinge('apps', 'disable', ...apps);
  for (const [name, text] of Object.entries(files)) expect(desk.read(name)).toBe(text);
  expect(existsSync(desk.at(cosmic('Dark/v2/accent')))).toBe(false);
});

test("colours that are chosen in COSMIC's settings afterwards stay", async () => {
  const [accent, picker] = [cosmic('Dark/v1/accent'), cosmic('Dark.Builder/v1/accent')];
  const desk = await homeWith({ [accent]: '(earlier)', [picker]: 'Some((red: 1.0, green: 0.0, blue: 0.0))' });
  await desk.tinge('apps', 'enable', 'cosmic');
  expect(desk.read(accent)).toMatch(/base: \(red: 0\.\d+, green: 0\.\d+, blue: 0\.\d+, alpha: 1\.0\)/);
  rmSync(desk.at(accent));
  desk.write(accent, '(later)');
  desk.write(picker, 'Some((red: 0.0, green: 1.0, blue: 0.0))');
  await desk.tinge('run', '--color', 'red');
  expect(desk.read(accent)).toBe('(later)');
  await desk.tinge('apps', 'disable', 'cosmic');
  expect(desk.read(accent)).toBe('(later)');
});

test("a walker theme of the user's stays chosen, and follows", async () => {
  const [sheet, config] = ['.config/walker/themes/mine/style.css', 'theme = "mine"\n'];
  const design = '.box-wrapper { background: #1e1e2e; color: #cdd6f4; padding: 3px; }\n';
  const desk = await homeWith({ [WALKER]: config, [sheet]: design });
  await desk.tinge('apps', 'enable', 'walker');
  expect(desk.read(WALKER)).toBe(config);
  expect(desk.read(sheet)).toMatch(/background: #(?!1e1e2e).*padding: 3px/);
});

test("mango's alpha comes last", () => {
  expect(findColors('bordercolor=0x112233ff\n', `/home/a/${MANGO}`)).toMatchObject([{ color: '#112233', alpha: 1 }]);
});

test("mango is reloaded only by a hook of the user's, since that resets their layouts", async () => {
  const desk = await homeWith({ [MANGO]: 'exec-once=waybar\n', calls: '' }, 'apps = ["mangowc"]\n');
  desk.program('mango', 'echo mango 0.16.1; [ "$1" = -v ] || read -r _');
  desk.program('mmsg', 'echo "$*" >>calls');
  const mango = spawn(desk.at('bin/mango'), { env: desk.env });
  onTestFinished(() => void mango.kill());
  await once(mango.stdout, 'data');
  await desk.tinge('run', '--color', 'red');
  expect(desk.read('calls')).toBe('');
  desk.configure('apps = ["mangowc"]\n[hooks]\nmango = "mmsg dispatch reload_config"\n');
  await desk.tinge('run', '--color', 'blue');
  await expect.poll(() => desk.read('calls')).toBe('dispatch reload_config\n');
});

test("bemenu's script passes the arguments on, and gives way to the user's colours and scripts", async () => {
  const desk = await homeWith({ '.local/bin/bemenu-run': 'mine' }, 'apps = ["bemenu"]\n');
  desk.program('bemenu', 'printf "%s|" "$BEMENU_OPTS" "$@"');
  const env = { PATH: `${desk.at('.local/bin')}:${desk.at('bin')}`, BEMENU_OPTS: '-i' };
  expect(`${execFileSync('bemenu', ['-p', 'a *'], { env })}`).toMatch(/^--tb #.* -i\|-p\|a \*\|$/);
  expect(`${execFileSync('bemenu', ['--nb', '#000000'], { env })}`).toBe('-i|--nb|#000000|');
  expect(desk.read('.local/bin/bemenu-run')).toBe('mine');
});
