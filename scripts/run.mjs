// node scripts/run.mjs [--install] NAME [ARGUMENT...]: runs scripts/NAME.ts, which Node 20 cannot do by itself.
// This file is JavaScript since it also runs before any dependency is there.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { remakeInstallFolder } from './git-install.mjs';
import { refuseOldNode } from './old-node.mjs';

// Node 18 can make the package that carries a newer one.
if (process.env.npm_lifecycle_event !== 'package' || Number.parseInt(process.versions.node, 10) < 18) refuseOldNode();

/** @param {string} folder @param {string} which */
function install(folder, which) {
  // `npm i -g` hands its own settings down to this install; the flags undo them.
  const flags = ['--global=false', `--prefix=${folder}`, '--ignore-scripts', which, '--dry-run=false'];
  const { status } = spawnSync('npm', ['ci', ...flags, '--no-audit', '--no-fund'], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status || 1);
}

const remade = remakeInstallFolder();
if (remade) install(remade, '--omit=dev');

// Only `--install` may download, so a plain build needs no network.
const isAskedToInstall = process.argv[2] === '--install';
const name = process.argv.splice(2, isAskedToInstall ? 2 : 1).at(-1);
// `npm i -g git+file://...` builds in a clone of its own, into which npm installs nothing.
const mayInstall = isAskedToInstall || process.env.npm_config_global === 'true';

const { devDependencies } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
if (!Object.keys(devDependencies).every((library) => fs.existsSync(`node_modules/${library}`))) {
  if (!mayInstall) {
    console.error('The dependencies are missing, and the build downloads nothing: run `npm ci` first.');
    process.exit(1);
  }
  console.error('Installing the dependencies, once...');
  install('.', '--include=dev');
}

// Under node_modules, from where the script finds its libraries.
const outfile = resolve(`node_modules/.cache/scripts/${name}.${process.pid}.mjs`);
process.on('exit', () => fs.rmSync(outfile, { force: true }));
process.setSourceMapsEnabled(true);
/** @type {import('esbuild').BuildOptions} */
const options = { outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external', sourcemap: 'inline' };
// With a top-level await, an old Node would fail before it is refused.
import('esbuild')
  .then(({ build }) => build({ entryPoints: [`scripts/${name}.ts`], ...options }))
  .then(() => import(pathToFileURL(outfile).href));
