// Bundles the programs into dist/, and writes their manual pages and completions.

import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type OutputFile, type Plugin, transform } from 'esbuild';
import { globSync } from 'tinyglobby';
import { toCommonJs } from './common-js.ts';
import { eagerGlob } from './eager-glob.ts';
import { leanIpc } from './lean-ipc.ts';
import { licences } from './licences.ts';
import { refuseOldNode } from './old-node.mjs';
import { THEME_SOURCES, themeData } from './theme-data.ts';

/** Each group is bundled apart, so that a process loads few chunks and holds no code that only another needs. */
const GROUPS: Record<string, string>[] = [
  { cli: 'client/cli/main.ts', index: 'client/library/index.ts' },
  { tinged: 'daemon/main.ts', start: 'client/start.ts' },
  { decoder: 'daemon/engine/image/decoder-main.ts' },
  // Loaded by `config/libraries.ts`.
  ...['chokidar', 'fast-xml-parser', 'plist', 'tinyglobby'].map((name) => ({ [`lib-${name}`]: name })),
];
const JXL_DECODER = 'node_modules/icodec/dist/jxl-dec';
const REFUSE_OLD_NODE = (await transform(`(${refuseOldNode})()`, { minify: true })).code;
const EXECUTABLE = new Set(['tinge.js', 'tinged.js']);

/** `tinge` is one small file of its own, which loads the full command line only when it needs it. */
const fullClientApart: Plugin = {
  name: 'full-client-apart',
  setup: (plugin) => plugin.onResolve({ filter: /\/cli\/main\.ts$/ }, () => ({ path: './cli.js', external: true })),
};

const bundle = (entryPoints: Record<string, string>, ...plugins: Plugin[]) =>
  build({
    entryPoints,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['sharp', '@jsquash/jxl', 'heic-decode'],
    plugins: [leanIpc, eagerGlob, ...plugins],
    metafile: true,
    write: false,
  });

const bundles = await Promise.all([
  ...GROUPS.map((group) => bundle(group)),
  bundle({ tinge: 'client/main.ts' }, fullClientApart),
]);
const outputFiles = bundles.flatMap((one) => one.outputFiles);
const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));

const templates = globSync('templates/**', { dot: true }).sort();
const buildId = [...outputFiles.map(({ contents }) => contents), ...templates.map((path) => readFileSync(path))]
  .reduce((hash, content) => hash.update(content), createHash('sha256'))
  .digest('hex');

async function finished({ path, text }: OutputFile): Promise<[string, string]> {
  const code = await toCommonJs(basename(path), text, { TINGE_BUILD: JSON.stringify(buildId.slice(0, 12)) });
  return [basename(path), code.replace(/^#!.*\n("use strict";)?/, (start) => start + REFUSE_OLD_NODE)];
}

/** Bundled apart and then removed, so that it neither ships nor splits the programs into more chunks. */
async function manualFiles(): Promise<[string, string][]> {
  const outfile = `dist/.manual.${process.pid}.mjs`;
  await build({
    entryPoints: ['client/manual/index.ts'],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    external: ['../../commands/*'],
    define: { 'import.meta.dirname': JSON.stringify(resolve('dist')) },
  });
  try {
    return Object.entries((await import(pathToFileURL(outfile).href)).generatedFiles());
  } finally {
    rmSync(outfile);
  }
}

const files = new Map<string, string | Buffer>([
  ...(await manualFiles()),
  ...(await Promise.all(outputFiles.map(finished))),
  ['index.d.ts', readFileSync('client/library/api.d.ts', 'utf8')],
  ['package.json', '{ "type": "commonjs" }\n'],
  ['themes.json', themeData()],
  // The package is 23 MB of codecs, of which this one is wanted.
  ['jxl-decoder.mjs', readFileSync(`${JXL_DECODER}.js`)],
  ['jxl-decoder.wasm', readFileSync(`${JXL_DECODER}.wasm`)],
  ['THIRD-PARTY-LICENSES.txt', licences([...inputs, ...THEME_SOURCES, JXL_DECODER])],
  // Last, since a running daemon restarts when it changes.
  ['build-id', buildId.slice(0, 12)],
]);

// Files are replaced one by one, so that a program started from dist/ meanwhile still finds its parts.
for (const [name, text] of files) {
  mkdirSync(join('dist', dirname(name)), { recursive: true });
  const draft = join('dist', `.${basename(name)}.${process.pid}`);
  writeFileSync(draft, text, { mode: EXECUTABLE.has(name) ? 0o755 : 0o644 });
  renameSync(draft, join('dist', name));
}
for (const name of readdirSync('dist')) {
  if (name.endsWith('.js') && !files.has(name)) rmSync(join('dist', name), { force: true });
}
