import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Entry } from '../../config/entries.ts';
import { isWallust2, upgradeWallust2 } from '../../config/importers/migrate.ts';
import { wallust } from '../../config/importers/wallust.ts';
import { LIMITS } from '../../config/limits.ts';
import { readConfigText } from '../../config/load.ts';
import { paths } from '../../config/paths.ts';
import { readText } from '../../config/read.ts';
import { parseToml } from '../../config/toml.ts';
import type { Call } from '../command.ts';
import { tell, warn, write } from '../print.ts';
import { checkResult, rewriteConfig } from '../set-up/rewrite-config.ts';

/** Version 2's `{{color0.rgb}}`, for which version 3 prints nothing. */
const OLD_PROPERTY = /\{\{\s*(color\d+|background|foreground|cursor)\.\w+\s*\}\}/;

export function migrate({ args: [file], flags }: Call): void {
  const path = file === undefined ? defaultFile() : resolve(file);
  const text = readText(path, LIMITS.configBytes);
  if (!isWallust2(parseToml(text, path))) {
    if (flags.dryRun) write(text);
    tell(`${path} is up to date`);
    return;
  }
  const upgraded = upgradeWallust2(text, path);
  const { entries, warnings } = checkResult(upgraded, path);
  const folder = join(dirname(path), 'templates');
  [...warnings, ...entries.flatMap((entry) => oldSyntaxWarning(entry, folder))].forEach(warn);
  if (flags.dryRun) {
    write(upgraded);
    return;
  }
  const copy = rewriteConfig(path, upgraded);
  // wallust can only go up from a folder that exists.
  if (entries.some(({ template }) => template?.startsWith('../'))) mkdirSync(folder, { recursive: true });
  tell(`upgraded ${path}; the old one is ${copy}`);
}

function defaultFile(): string {
  const theirs = join(wallust.folder, 'wallust.toml');
  const isOwnOld = isWallust2(parseToml(readConfigText(paths.config), paths.config));
  return isOwnOld || (existsSync(paths.config) && !existsSync(theirs)) ? paths.config : theirs;
}

function oldSyntaxWarning({ template, syntax }: Entry, folder: string): string[] {
  if (!template || syntax !== 'wallust') return [];
  const path = resolve(folder, template);
  try {
    const found = readText(path, LIMITS.templateBytes).match(OLD_PROPERTY)?.[0];
    return found ? [`${path}: tinge reads ${found}, but wallust 3 needs ${found.replace('.', ' | ')}`] : [];
  } catch {
    // A folder, or a template that is missing, which a run reports.
    return [];
  }
}
