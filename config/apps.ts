import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { type Entry, entrySchema } from './entries.ts';
import { Failure } from './failure.ts';
import { LIMITS } from './limits.ts';
import { abbreviatePath, packageFile } from './paths.ts';
import { readText } from './read.ts';
import { didYouMean } from './suggest.ts';
import { parseToml } from './toml.ts';

export const appNames = (): string[] => readdirSync(packageFile('templates')).sort();

/** An entry that names a built-in app, with what it leaves out filled in. */
export function withApp(entry: Entry): Entry {
  if (!entry.app) return entry;
  const app = entry.app.toLowerCase();
  const names = appNames();
  if (!names.includes(app)) throw new Failure(`"${entry.app}" is not a built-in app${didYouMean(app, names)}`);
  const path = packageFile('templates', app, 'app.toml');
  const manifest = v.parse(entrySchema, parseToml(readText(path, LIMITS.configBytes), path));
  return { ...manifest, template: abbreviatePath(join(path, '..', manifest.template ?? '')), ...entry, app };
}
