import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { Failure } from './failure.ts';
import { LIMITS } from './limits.ts';
import { abbreviatePath, packageFile } from './paths.ts';
import { readText } from './read.ts';
import type { Entry } from './schema.ts';
import { didYouMean } from './suggest.ts';
import { parseToml } from './toml.ts';

const manifestSchema = v.object({ template: v.string(), target: v.string(), include: v.string() });

export const appNames = (): string[] => readdirSync(packageFile('templates')).sort();

/** The entry that `apps = [name]` stands for. */
export function appEntry(written: string): Entry {
  const name = written.toLowerCase();
  const names = appNames();
  if (!names.includes(name)) throw new Failure(`apps: "${written}" is not a built-in app${didYouMean(name, names)}`);
  const path = packageFile('templates', name, 'app.toml');
  const { template, target } = v.parse(manifestSchema, parseToml(readText(path, LIMITS.configBytes), path));
  return { name, template: abbreviatePath(join(path, '..', template)), target };
}
