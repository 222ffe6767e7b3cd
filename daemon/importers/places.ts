import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { abbreviatePath, withHome, xdg } from '../../config/paths.ts';

export const usualFolder = (name: string): string => join(xdg.config, name);

/** A path as the other tools read it: `~` expands, and `$` is an ordinary character. */
export const plainPath = (written: string, base: string): string => resolve(base, withHome(written));

export interface Search {
  /** The tool's folder under `~/.config`, by name. */
  tool: string;
  /** Where the set-up is. */
  folder: string;
  /** What a relative path may start from, in order. */
  bases: string[];
  /** The set-up is a copy away from its usual place, though its paths may still name that place. */
  moved: boolean;
}

/** Finds a file that a config names, and gives its path as tinge's config would write it. */
export function findFile(written: string, { tool, folder, bases, moved }: Search): string | undefined {
  const rebased = (marker: string, base: string) => {
    const index = written.lastIndexOf(marker);
    return index < 0 ? [] : [join(base, written.slice(index + marker.length))];
  };
  const literal = bases.map((base) => plainPath(written, base));
  const own = rebased(`/.config/${tool}/`, folder);
  const guesses = [...rebased('/.config/', dirname(folder)), ...rebased('/templates/', join(folder, 'templates'))];
  const found = (moved ? [...own, ...literal, ...guesses] : [...literal, ...own]).find((path) => existsSync(path));
  return found && abbreviatePath(found);
}

export const notFound = (written: string): string => `names ${JSON.stringify(written)}, which does not exist`;
