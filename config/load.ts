import { lstatSync } from 'node:fs';
import type { Reporter, Table } from './checking.ts';
import { readVerbatim } from './files/read-file.ts';
import { keyLines, parseToml } from './formats/toml.ts';
import { once } from './lazy.ts';
import { LIMITS } from './limits.ts';
import { onFile, TingeError } from './messages/errors.ts';
import { invisibleHint } from './messages/invisible.ts';
import { paths } from './paths.ts';
import { type ConfigContent, validateConfig } from './schema.ts';
import { DEFAULT_SETTINGS, layerSettings, type Settings } from './settings.ts';

export interface Config extends ConfigContent {
  path: string;
  settings: Settings;
  warnings: string[];
}

/** A config is optional, so a missing one is empty. */
export function readConfigText(path: string): string {
  return onFile(path, () => (lstatSync(path, { throwIfNoEntry: false }) ? readVerbatim(path, LIMITS.configBytes) : ''));
}

/** The user's config as it is now. */
export const readConfig = (): Config => parseConfig(readConfigText(paths.config), paths.config);

export function parseConfig(text: string, path: string): Config {
  const warnings: string[] = [];
  const { settings, ...tables } = validateConfig(parseToml(text, path), reporterOn(text, path, warnings));
  return { path, settings: layerSettings(DEFAULT_SETTINGS, settings), ...tables, warnings };
}

/** Names the line of a TOML text in each error, and in each warning, which it adds to `warnings`. */
export function reporterOn(text: string, path: string, warnings: string[]): Reporter {
  const lines = once(() => keyLines(text));
  const describe = (at: string[], message: string) => {
    const line = lines()(at);
    return `${path}:${line}: ${at.join('.')} ${message}${invisibleHint(text, line)}`;
  };
  return {
    warn: (at, message) => void warnings.push(describe(at, message)),
    reject: (at, message) => {
      throw new TingeError(describe(at, message));
    },
  };
}

/** A config that was never text, such as another tool's set-up in tinge's terms. */
export function configOf(document: Table, origin: string): ConfigContent {
  return validateConfig(document, {
    warn: () => {},
    reject: (at, message) => {
      throw new TingeError(`${origin}: ${at.join('.')} ${message}`);
    },
  });
}
