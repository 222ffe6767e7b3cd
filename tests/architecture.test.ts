import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/desk.ts';

/** From the top down. A file may import from its own part and from any layer below, but not from a part beside it. */
const LAYERS = [
  [/^client\//],
  [/^daemon\/(main|daemon)\.ts/],
  [/^daemon\/ipc\//],
  [/^daemon\/[^/]+\.ts/],
  [/^daemon\/sources\//, /^daemon\/outputs\//],
  [/^daemon\/engine\//],
  [/^daemon\/system\//],
  [/^config\/|^package\.json/],
];

function placeOf(file) {
  const layer = LAYERS.findIndex((parts) => parts.some((part) => part.test(file)));
  return { layer, part: LAYERS[layer]?.find((part) => part.test(file)) };
}

const files = ['client', 'config', 'daemon'].flatMap((top) =>
  readdirSync(join(ROOT, top), { recursive: true }).flatMap((name) => (name.endsWith('.ts') ? join(top, name) : [])),
);
const imports = files.flatMap((file) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({
    file,
    imported: name.startsWith('.') ? join(dirname(file), name) : undefined,
    name,
  })),
);

test('imports run one way', () => {
  const wrong = imports.filter(({ file, imported }) => {
    const [from, to] = [placeOf(file), imported && placeOf(imported)];
    return to && from.part !== to.part && !(from.layer >= 0 && to.layer > from.layer);
  });
  expect(imports.length).toBeGreaterThan(files.length);
  expect(wrong).toEqual([]);
});

test('the engine knows no socket or watcher', () => {
  const ofEngine = imports.filter(({ file }) => file.startsWith('daemon/engine/'));
  expect(ofEngine.filter(({ name }) => /^(node-ipc|node:net|chokidar)$|\bwatch/.test(name))).toEqual([]);
});
