import { expect, test } from 'vitest';
import { allThemes, loose } from '../../../../daemon/engine/themes/theme-collections.ts';
import { findTheme } from '../../../../daemon/engine/themes/themes.ts';
import { NEAREST_THEMES } from '../../../../scripts/nearest-themes.ts';
import { THEME_ALIASES } from '../../../../scripts/theme-aliases.ts';

test.each([
  ['catpuccin', /did you mean "catppuccin/i],
  ['gruvbx', /did you mean "gruvbox/i],
  ['solarised', /did you mean .*"Solarized Dark"/],
  ['machiato', /did you mean "catppuccin.macchiato"/i],
  ['tokio', /did you mean "tokyo/i],
  ['drakula', /did you mean "Dracula"/],
  ['qqqqqqq', /theme list/],
])('advises on %s', (typed, advice) => expect(() => findTheme(typed)).toThrow(advice));

test.each([
  ['Kanagawa-Wave', undefined, '#1f1f28', '#c34043'],
  ['base16-gruvbox-hard-dark', undefined, '#1d2021', '#fb4934'],
  ['base16-gruvbox-hard', 'light', '#f9f5d7', '#9d0006'],
  ['base16-tomorrow-night', 'dark', '#1d1f21', '#cc6666'],
  ['sexy-belge', 'dark', '#000000', '#ef6769'],
] as const)('%s has the colours that wallust and pywal give it', (typed, mode, background, red) => {
  const { fixed } = findTheme(typed, mode, expect.unreachable);
  expect([fixed.background, fixed.colors[1]]).toEqual([background, red]);
});

test('every name and alias gives its own theme, without a warning', () => {
  const found = (name: string, mode?: 'dark' | 'light') => findTheme(name, mode, expect.unreachable).name;
  const aliases = Object.keys(THEME_ALIASES).map(loose);
  const others = allThemes().filter(({ name, mode }) => !aliases.includes(loose(name)) && found(name, mode) !== name);
  expect(others).toEqual([]);
  expect(Object.keys(THEME_ALIASES).map((alias) => loose(found(alias)))).toEqual(
    Object.values(THEME_ALIASES).map(loose),
  );
});

test('a theme of another name comes with a warning', () => {
  const warnings: string[] = [];
  expect(findTheme('dkeg-slate', 'dark', (text) => warnings.push(text)).name).toBe('Slate');
  expect(warnings).toEqual(['there is no theme "dkeg-slate"; using "Slate"']);
});

test('a name that no package has gives its nearest theme, and says how to get the original', () => {
  const packaged = allThemes().map(({ name }) => loose(name));
  for (const [nearest, names] of Object.entries(NEAREST_THEMES))
    for (const name of names) {
      const warnings: string[] = [];
      expect(packaged).not.toContain(loose(name));
      expect(findTheme(name, undefined, (text) => warnings.push(text)).name).toBe(nearest);
      expect(warnings).toEqual([expect.stringMatching(/is not built in; using the nearest theme.*tinge cs FILE/)]);
    }
});

test('the mode picks the form of such a name too', () => {
  expect(findTheme('papercolor', 'light').name).toBe('base16-papercolor-light');
  expect(findTheme('selenized-white', 'light').mode).toBe('light');
  expect(findTheme('hemisu', 'light').name).toBe('OneHalfLight');
});

test('gruvbox is the dark one, though Gogh gives that name to the light one', () => {
  expect(findTheme('gruvbox', undefined, () => {}).name).toBe('GruvboxDark');
});
