import { isAbsolute } from 'node:path';
import * as v from 'valibot';
import { SYNTAXES, validateOverrides } from '../../config/schema.ts';
import * as value from '../../config/values.ts';

const path = v.pipe(value.path, v.check(isAbsolute, 'must be an absolute path'));
/** Settings from flags, keyed as in the config. */
const overrides = v.pipe(v.optional(v.record(v.string(), v.unknown()), {}), v.transform(validateOverrides));
const cache = v.optional(v.picklist(['on', 'rewrite', 'off']), 'on');
const subject = v.variant('kind', [
  v.object({ kind: v.literal('picture'), path }),
  v.object({ kind: v.literal('color'), color: value.color }),
]);
const nothing = v.object({});

/** The parameters of each request. */
export const REQUESTS = {
  run: v.object({ subject, overrides, cache }),
  refresh: v.object({ overrides }),
  mode: v.object({ mode: v.optional(value.text), overrides }),
  reset: nothing,
  scheme: v.object({ subject: v.optional(subject), overrides, cache }),
  render: v.object({
    template: path,
    syntax: v.optional(value.choice(SYNTAXES), 'jinja'),
    subject: v.optional(subject),
    overrides,
    cache,
  }),
  status: nothing,
  stop: nothing,
  watch: nothing,
};

export type Checked<Type extends keyof typeof REQUESTS> = v.InferOutput<(typeof REQUESTS)[Type]>;
