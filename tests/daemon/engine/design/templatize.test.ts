import { expect, test } from 'vitest';
import { templatize } from '../../../../daemon/engine/restyle/templatize.ts';

const templateOf = (config) => templatize(config, { color1: '#a1b2c3' }).template;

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
