import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { shellQuote } from '../../config/formats/shell.ts';
import { onFile } from '../../config/messages/errors.ts';
import { home, packageFile } from '../../config/paths.ts';
import { isThere } from '../../daemon/disk/links.ts';
import { replaceFile } from '../../daemon/disk/replace-file.ts';
import { findProgram } from '../../daemon/processes/programs.ts';
import type { Call } from '../cli/command.ts';
import { fail, tell, warn } from '../cli/print.ts';
import { movesWithUpgrades } from '../setup/installation.ts';
import { TOOLS } from './as.ts';

const HEADER = '#!/bin/sh\n# A shim made by `tinge shims install`.\n';

const shimsIn = ({ args: [folder = join(home, '.local/bin')] }: Call) =>
  Object.keys(TOOLS).map((tool) => ({ tool, path: resolve(folder, tool) }));

const isShim = (path: string) => existsSync(path) && readFileSync(path, 'latin1').startsWith(HEADER);

export function install(call: Call): void {
  const words = movesWithUpgrades() ? ['tinge'] : [process.execPath, packageFile('dist/tinge.js')];
  const tinge = words.map(shellQuote).join(' ');
  for (const { tool, path } of shimsIn(call)) {
    if (onFile(path, () => isThere(path) && !isShim(path))) {
      fail(`${path}: is another program, and is left alone; name a folder that is earlier on PATH`);
      continue;
    }
    onFile(path, () => replaceFile(path, `${HEADER}exec ${tinge} as ${tool} "$@"\n`, 0o755));
    const found = findProgram(tool);
    tell(`installed ${path}`);
    if (found !== path) warn(found ? `${found} comes before it on PATH` : 'its folder is not on PATH');
  }
}

export const installedShims = (call: Call): string[] =>
  shimsIn(call)
    .map(({ path }) => path)
    .filter(isShim);

export function uninstall(call: Call): void {
  const shims = installedShims(call);
  for (const path of shims) rmSync(path);
  tell(shims.length ? `removed ${shims.join(', ')}` : 'there are no shims to remove');
}
