import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/desk.ts';

/** From the top down. A file may import from its own part and from any layer below, but not from a part beside it. */
const LAYERS = [
  [/^client\//],
  [/^daemon\/[^/]+\.ts/],
  [/^daemon\/ipc\//],
  [/^daemon\/pipeline\//],
  [/^daemon\/state\//],
  [/^daemon\/importers\//],
  [/^daemon\/sources\//, /^daemon\/outputs\//],
  [/^daemon\/adoption\//],
  [/^(daemon\/apps|templates)\//],
  [/^daemon\/desktop\//],
  [/^daemon\/engine\//],
  [/^daemon\/watch\//],
  [/^daemon\/disk\//],
  [/^daemon\/processes\//],
  [/^config\/|^package\.json/],
];

/** Folders of `tests/` that mirror no source. */
const OWN_TO_TESTS = /^(support|fixtures|bench|soak|desktops)(\/|$)/;

function placeOf(file) {
  const layer = LAYERS.findIndex((parts) => parts.some((part) => part.test(file)));
  return { layer, part: LAYERS[layer]?.find((part) => part.test(file)) };
}

const within = (top) => readdirSync(join(ROOT, top), { recursive: true }).filter((name) => name.endsWith('.ts'));
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const files = ['client', 'config', 'daemon', 'templates']
  .flatMap((top) => within(top).map((name) => join(top, name)))
  .filter((file) => !file.endsWith('/scenario.ts'));
const imports = files.flatMap((file) =>
  [...read(file).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({
    file,
    imported: name.startsWith('.') ? join(dirname(file), name) : undefined,
    name,
  })),
);
const filesWith = (pattern, top = '') => files.filter((file) => file.startsWith(top) && pattern.test(read(file)));

test('imports run one way', () => {
  const wrong = imports.filter(({ file, imported }) => {
    const [from, to] = [placeOf(file), imported && placeOf(imported)];
    return to && from.part !== to.part && !(from.layer >= 0 && to.layer > from.layer);
  });
  expect(imports.length).toBeGreaterThan(files.length);
  expect(wrong).toEqual([]);
});

test('no import runs in a circle, not even of a type', () => {
  const done = new Set();
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const one of imports) if (one.file === file && one.imported) visit(one.imported, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test('no file only hands on the exports of others', () => {
  const isBarrel = (file) => /^(\s*(\/\/.*|export (type )?(\{[^}]*\}|\*) from '.*';))+\s*$/.test(read(file));
  expect(files.filter(isBarrel)).toEqual([]);
});

test('only the wiring lies loose in daemon/', () => {
  expect(files.filter((file) => dirname(file) === 'daemon').sort()).toEqual(['daemon/daemon.ts', 'daemon/main.ts']);
});

test('one file commits the state', () => {
  expect(filesWith(/\.commit\(/)).toEqual(['daemon/pipeline/pipeline.ts']);
});

test('the daemon never stands still for another program', () => {
  expect(filesWith(/\b(spawnSync|execSync|execFileSync|Atomics\.wait)\b/, 'daemon/')).toEqual([]);
});

test('the engine knows no socket or watcher', () => {
  const ofEngine = imports.filter(({ file }) => file.startsWith('daemon/engine/'));
  expect(ofEngine.filter(({ name }) => /^(node-ipc|node:net)$|\bwatch/.test(name))).toEqual([]);
  expect(filesWith(/chokidar/, 'daemon/engine/')).toEqual([]);
});

test('the engine neither prints nor asks', () => {
  expect(filesWith(/\bconsole\.\w+\(|\bprocess\.std(in|out|err)\b|node:readline/, 'daemon/engine/')).toEqual([]);
});

test('tests/ mirrors the tree', () => {
  const folders = new Set(within('tests').map((name) => dirname(name)));
  expect([...folders].filter((name) => !OWN_TO_TESTS.test(name) && !existsSync(join(ROOT, name)))).toEqual([]);
});
