import type { CommandDefinition } from '../command.ts';

const JSON_FLAG = { '--json': 'print JSON' };
const PICTURE_FLAGS = {
  '--color <color>': 'a seed colour to use in place of a picture',
  '-n, --no-cache': 'neither read nor write the cache',
  '-w, --overwrite-cache': 'compute afresh, and cache the result',
};

const EVERY_DAY: CommandDefinition[] = [
  {
    usage: 'run [picture]',
    summary: 'apply a picture',
    details: 'Returns when terminals and files are done. The picture holds until the watched wallpaper next changes.',
    flags: PICTURE_FLAGS,
    settings: ['scheme', 'output'],
    examples: {
      'tinge run ~/walls/dunes.jpg': 'recolour everything; needs no daemon',
      'tinge run dunes.jpg --mode light': 'with a light scheme',
      'tinge run --color teal': 'from one colour',
    },
    load: async () => (await import('./run.ts')).run,
  },
  {
    usage: 'refresh',
    summary: 'read the wallpaper again, and redo everything',
    settings: ['scheme', 'output'],
    examples: { 'tinge refresh --no-hooks': 'rewrite every file, but run no hook' },
    load: async () => (await import('./refresh.ts')).refresh,
  },
  {
    usage: 'status',
    summary: 'show what the daemon follows, and what is wrong',
    flags: JSON_FLAG,
    examples: { 'tinge status --json | jq .errors': 'list the errors' },
    load: async () => (await import('./status.ts')).status,
  },
  {
    usage: 'scheme [picture]',
    summary: 'show the current scheme or that of a picture, and apply nothing',
    flags: { ...JSON_FLAG, ...PICTURE_FLAGS },
    settings: ['scheme'],
    examples: { 'tinge scheme dunes.jpg': 'preview a picture', 'tinge scheme --json': 'the colours, for a script' },
    load: async () => (await import('./scheme.ts')).scheme,
  },
  {
    usage: 'render <template>',
    summary: 'print one rendered template, and apply nothing',
    flags: {
      '--syntax <syntax>': "the template's syntax (default: jinja)",
      '--image <picture>': 'use this picture in place of the current scheme',
      ...PICTURE_FLAGS,
    },
    settings: ['scheme'],
    examples: { 'tinge render bar.css --image dunes.jpg': 'try a template' },
    load: async () => (await import('./render.ts')).render,
  },
  {
    usage: 'mode [mode]',
    summary: 'switch between dark and light, or print the mode',
    details: 'The mode is dark, light, auto, toggle, or config. It holds until `mode` in the config is edited.',
    settings: ['output'],
    examples: { 'tinge mode toggle': 'for a key binding' },
    load: async () => (await import('./mode.ts')).mode,
  },
];

const CONTROL: CommandDefinition[] = [
  {
    usage: 'reset',
    summary: 'give terminals their own colours back',
    examples: { 'tinge reset': 'until the next change of scheme' },
    load: async () => (await import('./reset.ts')).reset,
  },
  {
    usage: 'watch',
    summary: 'print a line of JSON for each change',
    examples: { 'tinge watch | jq -r .special.background': 'follow the background' },
    load: async () => (await import('./watch.ts')).watch,
  },
  {
    usage: 'stop',
    summary: 'stop the daemon',
    examples: { 'tinge stop && tinge reset': 'stop, and take the colours off the terminals' },
    load: async () => (await import('./stop.ts')).stop,
  },
];

const SET_UP: CommandDefinition[] = [
  {
    usage: 'service',
    summary: 'install or remove the systemd user service',
    examples: { 'tinge service install': 'start the daemon now and at each login' },
    subcommands: [
      {
        usage: 'install',
        summary: 'write the unit, enable it and start it',
        load: async () => (await import('./service.ts')).install,
      },
      {
        usage: 'uninstall',
        summary: 'stop the service and remove its unit',
        load: async () => (await import('./service.ts')).uninstall,
      },
    ],
  },
];

export const COMMAND_GROUPS: Record<string, CommandDefinition[]> = {
  'Every day': EVERY_DAY,
  Control: CONTROL,
  'Set-up': SET_UP,
};

export const EXAMPLES = {
  'tinge run ~/walls/dunes.jpg': 'recolour terminals and apps from a picture',
  'tinge service install': 'follow the wallpaper from now on',
  'tinge mode light': 'switch to a light scheme',
  'tinge help run': 'the flags and examples of one command',
};
