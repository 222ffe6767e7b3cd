import * as v from 'valibot';
import { validateOverrides } from '../../config/schema.ts';
import { SYNTAX_ALIASES, SYNTAXES } from '../../config/syntax-names.ts';
import * as value from '../../config/values.ts';
import { tuningSchema } from '../engine/scheme/looks.ts';
import { absolutePath, subjectSchema as subject } from '../engine/scheme/subject.ts';
import { STEPS, setupSchema } from '../state/formats.ts';

/** Settings from flags, keyed as in the config. */
const overrides = v.pipe(v.optional(v.record(v.string(), v.unknown()), {}), v.transform(validateOverrides));
const cache = v.optional(v.picklist(['on', 'rewrite', 'off']), 'on');
const choice = { choice: value.text, tuning: v.optional(tuningSchema), hash: v.optional(v.string()) };
/** Without one it is every monitor. */
const monitor = v.optional(value.text);
const nothing = v.object({});
const ofScheme = { subject: v.optional(subject), overrides, cache };

/** The parameters of each request. */
export const REQUESTS = {
  /** With `caller`, the user's hooks are not started, but given back for the client to run. */
  run: v.object({
    ...ofScheme,
    subject,
    setup: v.optional(setupSchema),
    caller: v.optional(v.object({ shell: v.optional(v.string()) })),
  }),
  refresh: v.object({ overrides, cache }),
  mode: v.object({ mode: v.optional(value.text), overrides }),
  looks: nothing,
  pick: v.object({ ...choice, overrides }),
  preview: v.object(choice),
  /** A theme's name or path, as in the config. `end-preview` ends it. */
  'preview-theme': v.object({ name: value.path }),
  /** `path` is a picture or a folder. A `step` goes through that folder, or else through the usual one. */
  wallpaper: v.object({ path: v.optional(absolutePath), step: v.optional(v.picklist(STEPS)), monitor, overrides }),
  'current-wallpaper': v.object({ monitor }),
  /** Wallpaper and colours, until `end-preview` puts both back or `wallpaper` keeps a picture. */
  'preview-wallpaper': v.object({ path: absolutePath, monitor }),
  'end-preview': nothing,
  /** It stays open, and any preview ends with it. */
  picker: nothing,
  follow: v.object({ overrides }),
  pause: nothing,
  resume: v.object({ overrides }),
  undo: v.object({
    steps: v.optional(v.pipe(value.number(1, 1000), v.integer('must be a whole number')), 1),
    overrides,
  }),
  reset: v.object({ files: v.optional(v.boolean(), false) }),
  unwire: v.union([v.object({ app: value.text }), v.object({ seats: v.array(absolutePath) })]),
  history: nothing,
  prime: nothing,
  examine: nothing,
  scheme: v.object(ofScheme),
  'theme-file': v.object({ overrides, cache }),
  'matugen-json': v.object({
    ...ofScheme,
    subject,
    format: value.choice(['hex', 'rgb', 'rgba', 'hsl', 'hsla', 'strip']),
    old: v.optional(v.boolean(), false),
    onlyImported: v.optional(v.boolean(), false),
  }),
  render: v.object({
    template: absolutePath,
    syntax: v.optional(value.choice(SYNTAXES, SYNTAX_ALIASES)),
    ...ofScheme,
  }),
  status: nothing,
  stop: nothing,
  /** With `status`, the events are the daemon's status: at once, and whenever it may have changed. */
  watch: v.object({ status: v.optional(v.boolean()) }),
};

export type Checked<Type extends keyof typeof REQUESTS> = v.InferOutput<(typeof REQUESTS)[Type]>;
export type Handlers = { [Type in keyof typeof REQUESTS]: (params: Checked<Type>) => object };
