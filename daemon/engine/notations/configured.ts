import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as v from 'valibot';
import type { ConverterEntry } from '../../../config/converters.ts';
import type { Config } from '../../../config/load.ts';
import { causeOf, errorAt, onFile, TingeError } from '../../../config/messages/errors.ts';
import { didYouMean } from '../../../config/messages/suggest.ts';
import { expandPath } from '../../../config/paths.ts';
import { realPath } from '../../disk/links.ts';
import { stampOf } from '../../disk/stamp.ts';
import { builtInConverters, type Converter, converterNamed, converterOf } from './converters.ts';
import { patternNotation } from './pattern.ts';

export interface ConfiguredConverter extends Converter {
  /** Whether `tinge convert` may write with it. One that may not read has no `read`. */
  writes: boolean;
}

interface Converters {
  /** Those that the config lists come first, in its order. */
  list: ConfiguredConverter[];
  /** One that cannot be loaded is left out. */
  errors: string[];
  modules: string[];
}

export async function configuredConverters(config: Pick<Config, 'converters' | 'path'>): Promise<Converters> {
  const { converters: entries, path } = config;
  const builtIn = builtInConverters();
  const loaded: Converters = { list: [], errors: [], modules: [] };
  for (const entry of entries) {
    try {
      const module = entry.module && expandPath(entry.module, dirname(path));
      if (module) loaded.modules.push(module);
      const converter = module ? await fromModule(entry.name, module) : fromEntry(entry, builtIn);
      const { label = converter.label, read, write } = entry;
      loaded.list.push({ ...converter, label, read: read ? converter.read : undefined, writes: write });
    } catch (error) {
      loaded.errors.push(`${path}: converters.${entry.name}: ${causeOf(error)}`);
    }
  }
  const rest = builtIn.filter(({ name }) => !loaded.list.some((listed) => listed.name === name));
  loaded.list.push(...rest.map((converter) => ({ ...converter, writes: true })));
  return loaded;
}

function fromEntry({ name, pattern }: ConverterEntry, builtIn: Converter[]): Converter {
  if (pattern) return converterOf(name, name, patternNotation(pattern));
  const known = converterNamed(name, builtIn);
  if (known) return known;
  const names = builtIn.map((one) => one.name);
  throw new TingeError(`needs a pattern or a module${didYouMean(name, names)}`);
}

const byte = v.pipe(v.number(), v.minValue(0), v.maxValue(255), v.transform(Math.round));
const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const readingSchema = v.nullish(
  v.object({
    color: v.object({ r: byte, g: byte, b: byte, alpha: v.optional(share, 1) }),
    confidence: v.optional(v.number(), 1),
  }),
);
const moduleSchema = v.object({ label: v.optional(v.string()), write: v.function(), read: v.optional(v.function()) });

/** The bundler would turn a plain `import()` into `require`, which cannot load an edited ES module again. */
const importAfresh = new Function('url', 'return import(url)') as (url: string) => Promise<{ default?: unknown }>;

async function fromModule(name: string, path: string): Promise<Converter> {
  const blamed = <T>(step: () => T): T => onFile(path, step);
  const url = `${pathToFileURL(path)}?${blamed(() => stampOf(path).id)}`;
  delete createRequire(path).cache[realPath(path)];
  const exported = await importAfresh(url).catch((error) => Promise.reject(errorAt(path, error)));
  const found = [exported.default, exported].find((candidate) => v.is(moduleSchema, candidate));
  if (!found) throw new TingeError(`${path}: must export a function \`write\``);
  const { label = name, write, read } = found;
  const checkedRead = (text: string) => {
    const given = blamed(() => read?.(text));
    const result = v.safeParse(readingSchema, given);
    if (!result.success)
      throw new TingeError(`${path}: \`read\` must give { color: { r, g, b }, confidence }, or nothing`);
    const reading = result.output;
    return reading && reading.confidence > 0 ? { ...reading, confidence: Math.min(1, reading.confidence) } : undefined;
  };
  return { name, label, write: (color) => String(blamed(() => write({ ...color }))), read: read && checkedRead };
}
