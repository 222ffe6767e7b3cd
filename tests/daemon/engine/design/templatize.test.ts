import { expect, test } from 'vitest';
import { templatize } from '../../../../daemon/engine/design/templatize.ts';
import { createDesk } from '../../../support/desk.ts';

const scheme = {
  mode: 'dark',
  background: '#101010',
  foreground: '#eeeeee',
  cursor: '#eeeeee',
  selectionBackground: '#333333',
  selectionForeground: '#eeeeee',
  colors: ['#101010', '#a1b2c3', ...Array(14).fill('#80a0f0')],
};
const templateOf = (config) => templatize(config, '', scheme).template;

test.each([
  'fill: url(#a1b2c3); mask: url( "#bad" ); b: URL(a.svg#a1b2c3)',
  `<use xlink:href="#fade"/><a href='page.html#abc123'><a href=#abc123>`,
  '# see https://x.org/a#abc123 and https://x.org/?color=abc123',
  '#facade { }',
])('leaves %s alone', (config) => expect(templateOf(config)).toBe(config));

test.each([
  'fill: url(#a) #a1b2c3',
  '<a href="https://x.org" color="#a1b2c3">',
  `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' fill='#a1b2c3'/>")`,
])('finds the colour in %s', (config) => expect(templateOf(config)).toBe(config.replace('#a1b2c3', '{{ color1 }}')));

test('a colour becomes the role that it plays, and not the nearest', () => {
  const config =
    'background = #1e1e2e\ntext = #cdd6f4\nred = #f38ba8\nblue = #89b4fa\nlink = #89b4fa\nsurface = #313244';
  expect(templatize(config, '', scheme).replaced.slice(0, 3)).toEqual([
    { line: 1, text: '#1e1e2e', role: 'ui.background' },
    { line: 2, text: '#cdd6f4', role: expect.stringMatching(/^(ui\.text|foreground)$/) },
    { line: 3, text: '#f38ba8', role: expect.stringMatching(/^(ui\.error|color1)$/) },
  ]);
});

test('--scheme takes a theme, and each notation renders in another', async () => {
  const desk = createDesk();
  const sheet = (values) => `* { ${values.map((value) => `a: ${value};`).join(' ')} }`;
  const draculaRed = ['rgba ( 255, 85, 85, 50 % )', 'hsl(0, 100%, 66.7%)', 'argb:ccff5555', 'rgb:FF/55/55', '#f558'];
  const nordRed = [
    'rgba ( 191, 97, 106, 50 % )',
    'hsl(354.26, 42.3%, 56.5%)',
    'argb:ccbf616a',
    'rgb:BF/61/6A',
    '#bf616a88',
  ];
  await desk.tinge('templatize', desk.write('a.rasi', sheet(draculaRed)), '--scheme', 'dracula', '-o', 'new');
  expect((await desk.attempt('render', 'new', '--scheme', 'nord')).stdout).toBe(sheet(nordRed));
  expect((await desk.attempt('templatize', 'a.rasi', '--scheme', 'gone.json')).stderr).toContain('no such file');
});

test('a shadow keeps its colour', () => {
  const rule = (ground) => `a { background: ${ground}; box-shadow: 0 0 2px rgba(0, 0, 0, 0.5) }`;
  expect(templateOf(rule('#202030'))).toBe(rule('{{ ui.background }}'));
});
