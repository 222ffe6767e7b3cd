// Installs the locked dependencies where they are missing, so that a fresh clone builds by itself.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) {
  console.error('Installing the dependencies, once...');
  // `npm i -g` hands its own settings down to this install; the flags undo them.
  const flags = ['--global=false', '--prefix=.', '--ignore-scripts', '--include=dev', '--dry-run=false'];
  const { status } = spawnSync('npm', ['ci', ...flags], { stdio: ['ignore', process.stderr, process.stderr] });
  process.exit(status ?? 1);
}
