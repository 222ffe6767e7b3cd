// The apps whose colours once went into their JSON settings, and now have a file of their own.
import * as fs from 'node:fs';
import { parse } from 'jsonc-parser/lib/esm/main.js';
import { describe, expect, test } from 'vitest';
import { readApp } from '../../daemon/apps/catalog.ts';
import threeRecords from '../fixtures/stored-1-three-records.json';
import oneRecord from '../fixtures/stored-2.json';
import { createDesk } from '../support/desk.ts';

const CODE = '.config/Code/User/settings.json';
const [LIST, EXTENSION] = ['extensions.json', 'tinge.theme-1.0.0'].map((name) => `.vscode/extensions/${name}`);
const NORD = '{\n  "workbench.colorTheme": "Nord"\n}\n';

function homeWith(files, config = '') {
  const desk = createDesk({ config, env: { PATH: '/nowhere' } });
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  /** Gives the new background. */
  const change = async (color, mode = 'dark') => {
    await desk.tinge('run', '--color', color, '--mode', mode);
    return desk.background();
  };
  return { ...desk, change, parsed: (name) => parse(desk.read(name)) };
}

describe('VS Code', () => {
  test('gets a listed extension, which alone follows the scheme, and goes without a trace', async () => {
    const others = '[{"identifier":{"id":"a.b"},"version":"1.0.0","relativeLocation":"a.b-1.0.0"}]';
    const desk = homeWith({ [CODE]: NORD, [LIST]: others });
    await desk.hasRun('teal');
    await desk.tinge('apps', 'enable', 'vscode');
    expect(desk.read(CODE)).toBe(NORD.replace('Nord', 'tinge'));
    const { ctimeMs } = fs.statSync(desk.at(CODE));

    for (const [mode, uiTheme] of Object.entries({ light: 'vs', dark: 'vs-dark' })) {
      const background = await desk.change('orange', mode);
      const { publisher, name, version, main, contributes } = desk.parsed(`${EXTENSION}/package.json`);
      expect(desk.read(`${EXTENSION}/${main}`)).toBeDefined();
      expect(contributes.themes).toEqual([{ label: 'tinge', uiTheme, path: 'theme.json', _watch: true }]);
      expect(JSON.parse(desk.read(`${EXTENSION}/theme.json`)).colors['editor.background']).toBe(background);
      expect(desk.parsed(LIST)).toMatchObject([
        ...JSON.parse(others),
        { identifier: { id: `${publisher}.${name}` }, version, location: { path: desk.at(EXTENSION) } },
      ]);
      const [listed, written] = [LIST, `${EXTENSION}/package.json`].map((one) => fs.statSync(desk.at(one)).mtimeMs);
      expect(listed).toBeGreaterThanOrEqual(Math.floor(written));
    }
    expect(fs.statSync(desk.at(CODE)).ctimeMs).toBe(ctimeMs);

    await desk.tinge('uninstall', '--yes');
    expect([CODE, LIST].map(desk.read)).toEqual([NORD, others]);
    expect(fs.readdirSync(desk.at('.vscode/extensions'))).toEqual(['extensions.json']);
  });

  test('every build gets the theme, and none a list that would hide its other extensions', async () => {
    const inHome = (path) =>
      path.replace('$XDG_CONFIG_HOME', '.config').replace('$XDG_DATA_HOME', '.local/share').replace('~/', '');
    const settings = readApp('vscode').folders.map((folder) => `${inHome(folder)}/User/settings.json`);
    const desk = homeWith(Object.fromEntries(settings.map((name) => [name, NORD])));
    await desk.hasRun('teal');
    await desk.tinge('apps', 'enable', 'vscode');
    expect(new Set(settings.map(desk.read))).toEqual(new Set([NORD.replace('Nord', 'tinge')]));
    const names = fs.readdirSync(desk.home, { recursive: true });
    // Code - OSS and VSCodium share theirs.
    expect(names.filter((name) => /extensions\/tinge[^/]*\/theme.json$/.test(name))).toHaveLength(settings.length - 1);
    expect(names.filter((name) => name.endsWith('extensions.json'))).toEqual([]);
  });

  test("where it follows the desktop, both preferred themes are tinge's", async () => {
    const own = '{ "window.autoDetectColorScheme": true, "workbench.preferredDarkColorTheme": "Nord" }';
    const desk = homeWith({ [CODE]: own });
    await desk.tinge('apps', 'enable', 'vscode');
    expect(desk.parsed(CODE)).toMatchObject({
      'workbench.preferredDarkColorTheme': 'tinge',
      'workbench.preferredLightColorTheme': 'tinge',
    });
    await desk.tinge('uninstall', '--yes');
    expect(desk.read(CODE)).toBe(own);
  });

  test('a broken list is named and left alone', async () => {
    const desk = homeWith({ [CODE]: NORD, [LIST]: '[{' });
    await desk.hasRun('teal');
    expect((await desk.attempt('apps', 'enable', 'vscode')).stdout).toMatch(/extensions.json.* is not a JSON list/);
    expect((await desk.attempt('doctor')).stdout).toMatch(/not wired.*extensions.json/);
    expect(desk.read(LIST)).toBe('[{');
  });

  test('an extension that the user uninstalls stays so, until they enable the app again', async () => {
    const other = '{"identifier":{"id":"a.b"}}';
    const desk = homeWith({ [CODE]: NORD, [LIST]: '[]' });
    await desk.tinge('apps', 'enable', 'vscode');
    desk.write(LIST, `[${other}]`);
    await desk.change('red');
    await desk.tinge('init', '--yes', '--no-service', '--apps', 'vscode');
    expect(desk.read(LIST)).toBe(`[${other}]`);
    expect((await desk.attempt('doctor')).stdout).toContain('keeps your removal of the extension');
    await desk.tinge('apps', 'enable', 'vscode');
    expect(desk.read(LIST)).toContain('tinge.theme');
    await desk.tinge('uninstall', '--yes');
    expect(desk.read(LIST)).toBe(`[${other}]`);
  });

  test.each([
    ['0.2.0', 'Default Light Modern', 'tinge', 'Nord', threeRecords],
    ['format 2', 'Default Light Modern', 'tinge', 'Nord', oneRecord],
    ['0.2.0', 'Dracula', 'Dracula', 'Dracula', threeRecords],
  ])('a home of %s on %s loses the merged colours once', async (from, now, wired, last, { files }) => {
    const desk = homeWith({ ...files, [CODE]: files[CODE].replace('Default Light Modern', now) });
    desk.configure('apps = ["vscode"]');
    await desk.change('teal');
    if (from !== '0.2.0') {
      expect(desk.read(CODE)).toBe(files[CODE]);
      await desk.tinge('init', '--yes', '--no-service', '--apps', 'vscode');
    }
    const colors = { 'workbench.colorCustomizations': { 'editor.background': '#111111', mine: '#222222' } };
    expect(desk.parsed(CODE)).toEqual({ 'workbench.colorTheme': wired, ...colors });

    // A colour that the user sets from now on is theirs.
    desk.write(CODE, desk.read(CODE).replace('"mine"', '"foreground"'));
    await desk.change('red');
    await desk.tinge('apps', 'disable', 'vscode');
    expect(desk.parsed(CODE)).toEqual({
      'workbench.colorTheme': last,
      'workbench.colorCustomizations': { 'editor.background': '#111111', foreground: '#222222' },
    });
  });

  test.each([
    ['target = "~/portable.json"', 'portable.json'],
    ['template = "mine"', CODE],
  ])("an entry of the user's with %s is merged into settings", async (key, file) => {
    const template = '{ "workbench.colorCustomizations": { "editor.background": "{{ background }}" } }';
    const files = {
      [CODE]: NORD,
      [file]: '{ /* a remark */ "workbench.colorCustomizations": { "mine": "#123456" } }',
      '.config/tinge/templates/mine': template,
    };
    const desk = homeWith(files, `[templates]\ncode = { app = "vscode", ${key} }`);
    await desk.change('teal');
    const background = await desk.change('orange');
    const colors = desk.parsed(file)['workbench.colorCustomizations'];
    expect(colors).toMatchObject({ mine: '#123456', 'editor.background': background });
    expect(desk.read(file)).toContain('a remark');
    expect(fs.existsSync(desk.at('.vscode'))).toBe(false);
  });

  test('a copy of the template is still the extension', async () => {
    const desk = homeWith({ [CODE]: NORD });
    await desk.tinge('apps', 'copy', 'vscode');
    desk.write('.config/tinge/templates/vscode/theme.json', '"{{ background }}"');
    const background = await desk.change('teal');
    expect([desk.parsed(`${EXTENSION}/theme.json`), desk.read(CODE)]).toEqual([background, NORD]);
  });
});

describe('Windows Terminal', () => {
  const LOCAL = 'c/Users/me/AppData/Local';
  const SETTINGS = `${LOCAL}/Packages/Microsoft.WindowsTerminal_8wekyb3d8bbwe/LocalState/settings.json`;
  const FRAGMENT = `${LOCAL}/Microsoft/Windows Terminal/Fragments/tinge/tinge.json`;
  const OWN = '{\n  "schemes": [{ "name": "mine" }]\n}\n';

  test('a fragment takes the place of the merged scheme, and the settings only get a new date', async () => {
    const desk = homeWith({ [SETTINGS]: OWN }, '[templates]\nwt = { app = "windows-terminal", merge = "json" }');
    desk.env.WT_SETTINGS = desk.at(SETTINGS);
    await desk.change('teal');
    expect(desk.parsed(SETTINGS).schemes.map(({ name }) => name)).toEqual(['mine', 'tinge']);

    desk.configure('apps = ["windows-terminal"]');
    await desk.tinge('apps', 'enable', 'windows-terminal');
    fs.utimesSync(desk.at(SETTINGS), 1, 1);
    const background = await desk.change('orange');
    expect(desk.parsed(FRAGMENT).schemes).toMatchObject([{ name: 'tinge', background }]);
    // Windows cannot follow a link of WSL's.
    expect(fs.lstatSync(desk.at(FRAGMENT)).isFile()).toBe(true);
    expect(fs.statSync(desk.at(SETTINGS)).mtimeMs).toBeGreaterThan(1000);
    expect(desk.read(SETTINGS)).toBe(OWN);

    await desk.tinge('uninstall', '--yes');
    expect([desk.read(SETTINGS), fs.readdirSync(desk.at(LOCAL))]).toEqual([OWN, ['Packages']]);
  });

  test('a portable one, whose fragments cannot be found, has the scheme in its settings', async () => {
    const desk = homeWith({ 'wt/settings.json': OWN }, 'apps = ["windows-terminal"]');
    desk.env.WT_SETTINGS = desk.at('wt/settings.json');
    const background = await desk.change('teal');
    expect(desk.parsed('wt/settings.json').schemes).toMatchObject([{ name: 'mine' }, { name: 'tinge', background }]);
  });
});
