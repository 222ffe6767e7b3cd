import { dirname } from 'node:path';
import { home, xdg } from '../../config/paths.ts';

/** The name of an INI or TOML section. */
export const HEADER = /^\s*\[\[?\s*([^\]]*?)\s*\]/;

/** Equal for two spellings of a line in the config at `path`: in spaces, in quotes, or in the way to a file. */
export function essence(line: string, path: string): string {
  return line
    .replace(/\$\{?XDG_CONFIG_HOME\}?(?=\/)/g, () => xdg.config)
    .replace(/(~|\$\{?HOME\}?)(?=\/)/g, () => home)
    .replaceAll(`${dirname(path)}/`, '')
    .replace(/url\(([^)]*)\)/, '$1')
    .replace(/(?<![\w./])\.\/|["'\s]|;\s*$/g, '');
}
