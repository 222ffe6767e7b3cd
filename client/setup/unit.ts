import { readFileSync } from 'node:fs';
import { delimiter, dirname, isAbsolute } from 'node:path';
import { appNames } from '../../config/apps.ts';
import type { Entry } from '../../config/entries.ts';
import { readConfig } from '../../config/load.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { packageFile, paths } from '../../config/paths.ts';
import { readApp } from '../../daemon/apps/catalog.ts';
import { hasPackagedUnit, movesWithUpgrades } from './installation.ts';

/** The service must find the same files as the shell that installs it. */
const INHERITED =
  /^(XDG_((CONFIG|CACHE|STATE|DATA)_HOME|(CONFIG|DATA)_DIRS)|TINGE_PTY_DIR|CHOKIDAR_USEPOLLING|PYWAL_CACHE_DIR|NOCTALIA_\w+)$/;

/** systemd sets these itself. */
const OF_THE_LOGIN = /^(HOME|USER|LOGNAME|SHELL|PATH|XDG_RUNTIME_DIR)$/;

/** Also those that the config and the built-in apps name in their paths, such as `WT_SETTINGS`. */
function inheritedNames(): string[] {
  const ofApps = appNames().map((name) => [pathsOf(readApp(name)), readApp(name).moved]);
  const named: string[] = JSON.stringify([ofApps, pathsInConfig()]).match(/(?<=\$\{?)[A-Za-z_]\w*/g) ?? [];
  const isWanted = (name: string) => INHERITED.test(name) || (named.includes(name) && !OF_THE_LOGIN.test(name));
  return Object.keys(process.env)
    .filter((name) => process.env[name] && isWanted(name))
    .sort();
}

const pathsOf = ({ template, target }: Pick<Entry, 'template' | 'target'>) => [template, target];

/** A broken config has none. The daemon reports it. */
function pathsInConfig(): unknown[] {
  const config = orNothing(readConfig);
  if (!config) return [];
  const { settings, entries } = config;
  return [settings['wallpaper.path'], settings['wallpaper.folders'], settings.variable_files, entries.map(pathsOf)];
}

function environmentLines(): string[] {
  const ofNode = movesWithUpgrades() ? [] : [dirname(process.execPath)];
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute), ...ofNode];
  const variables = [
    `PATH=${[...new Set(folders)].join(delimiter)}`,
    ...inheritedNames().map((name) => `${name}=${process.env[name]}`),
  ];
  return variables.map((pair) => `Environment=${quote(pair)}`);
}

/** The shipped unit, with this Node and this copy of tinge named in full: systemd knows no version manager's PATH. */
function unitText(): string {
  // Variables expand in arguments, but not in the program's own path.
  const script = quote(packageFile('dist/tinged.js')).replaceAll('$', () => '$$');
  const start = (shipped: string) => (movesWithUpgrades() ? shipped : `ExecStart=${quote(process.execPath)} ${script}`);
  return readFileSync(packageFile('systemd/tinged.service'), 'utf8').replace(/^ExecStart=.*$/m, (shipped) =>
    [start(shipped), ...environmentLines()].join('\n'),
  );
}

/** Adds the user's variables to a package's unit. It names no program, so an upgrade or a removal cannot break it. */
export const DROP_IN = `${paths.unit}.d/tinge.conf`;

/** The one file that `tinge service install` writes. */
export function serviceFile(): { path: string; text: string } {
  if (!hasPackagedUnit()) return { path: paths.unit, text: unitText() };
  const lines = ['# Written by `tinge service install`.', '[Service]', ...environmentLines()];
  return { path: DROP_IN, text: `${lines.join('\n')}\n` };
}

/** systemd reads C escapes, which JSON's are, and takes `%` for a specifier. */
const quote = (text: string) => JSON.stringify(text).replaceAll('%', '%%');
