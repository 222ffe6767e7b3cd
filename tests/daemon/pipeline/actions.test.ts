import { expect, test } from 'vitest';
import { post } from '../../support/socket.ts';
import { createStage } from '../../support/stage.ts';

// A table has one daemon. Before each row it follows the wallpaper from amber to red, so the history holds two.
//   actions   `a, b`: b once a is dealt with. `a & b`: both arrive, in that order, while the daemon is busy.
//   terminal  its scheme, or `own` colours.
//   file      its scheme, with `+edit` from the edited template, or `mine` as before tinge.
//   hooks     how often the actions made the global hook run.

/** What the daemon has to notice by itself. */
const CHANGES = {
  wallpaper: (stage) => stage.setWallpaper('blue'),
  'config edit': (stage) => stage.configure('saturation = 100'),
  'template edit': (stage) => stage.editTemplate(),
  restart: (stage) => stage.restart(),
};

/** A request's type, its parameters and, if it must fail, a part of the message. */
const requests = ({ picture }) => ({
  'run green': ['run', { subject: picture('green') }],
  'run green --no-files': ['run', { subject: picture('green'), overrides: { files_enabled: false } }],
  'run broken': ['run', { subject: picture('broken') }, 'broken.png'],
  // A request that a newer one overtakes is never tried, so it is answered as a success.
  'run broken (unnoticed)': ['run', { subject: picture('broken') }],
  'run missing': ['run', { subject: picture('missing') }, 'missing.png'],
  'run --color': ['run', { subject: { kind: 'color', color: '#008080' } }],
  refresh: ['refresh', { cache: 'rewrite' }],
  'mode light': ['mode', { mode: 'light' }],
  pause: ['pause'],
  resume: ['resume'],
  undo: ['undo'],
  reset: ['reset'],
  'reset --files': ['reset', { files: true }],
});

/** Begins an action, and gives a function that waits for its answer. */
async function begin(stage, action) {
  if (action in CHANGES) await CHANGES[action](stage);
  else if (action.startsWith('tinge ')) await stage.desk.tinge(...action.split(' ').slice(1));
  else {
    const [type, params, fault] = requests(stage)[action];
    const { reply } = await post(stage.desk, type, params);
    return async () => expect((await reply).error?.message, action).toEqual(fault && expect.stringContaining(fault));
  }
  return () => {};
}

async function perform(stage, step) {
  const actions = step.split(' & ');
  const answers = [];
  if (actions.length === 1) answers.push(await begin(stage, step));
  else
    await stage.whileBusy(async () => {
      for (const action of actions) {
        answers.push(await begin(stage, action));
        await stage.heard();
      }
    });
  for (const answered of answers) await answered();
}

function table(title, text, { given = '', flags = [] } = {}) {
  const [[, ...columns], ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  test(title, { timeout: 10_000 * rows.length }, async () => {
    const stage = await createStage(flags);
    for (const [actions, ...cells] of rows) {
      const expected = Object.fromEntries(columns.map((column, index) => [column, cells[index]]));
      await stage.rewind();
      if (given) await perform(stage, given);
      await stage.forgetHooks();
      const steps = actions.split(', ');
      for (const [index, step] of steps.entries()) {
        await perform(stage, step);
        if (step in CHANGES && index < steps.length - 1) await stage.barrier();
      }
      // It must come about with no help from the barrier, and nothing more may follow.
      await expect.poll(stage.look, { message: actions }).toEqual(expected);
      await stage.barrier();
      expect(await stage.look(), actions).toEqual(expected);
    }
  });
}

table(
  'following the wallpaper',
  `
  actions       | terminal  | file      | hooks | history | paused | source
  wallpaper     | blue      | blue      | 1     | 3       | no     | path
  config edit   | red/vivid | red/vivid | 1     | 3       | no     | path
  template edit | red       | red+edit  | 0     | 2       | no     | path
  run green     | green     | green     | 1     | 3       | no     | run
  run --color   | teal      | teal      | 1     | 3       | no     | color
  refresh       | red       | red       | 1     | 2       | no     | path
  mode light    | red/light | red/light | 1     | 3       | no     | path
  pause         | red       | red       | 0     | 2       | yes    | path
  resume        | red       | red       | 0     | 2       | no     | path
  undo          | amber     | amber     | 1     | 1       | no     | undo
  reset         | own       | red       | 0     | 2       | no     | path
  reset --files | own       | mine      | 0     | 2       | yes    | path
  restart       | red       | red       | 0     | 2       | no     | path
  `,
);

table(
  'paused',
  `
  actions               | terminal  | file      | hooks | history | paused | source
  wallpaper             | red       | red       | 0     | 2       | yes    | path
  config edit           | red       | red       | 0     | 2       | yes    | path
  template edit         | red       | red       | 0     | 2       | yes    | path
  run green             | green     | green     | 1     | 3       | yes    | run
  run --color           | teal      | teal      | 1     | 3       | yes    | color
  refresh               | red       | red       | 1     | 2       | yes    | path
  mode light            | red/light | red/light | 1     | 3       | yes    | path
  pause                 | red       | red       | 0     | 2       | yes    | path
  resume                | red       | red       | 0     | 2       | no     | path
  undo                  | amber     | amber     | 1     | 1       | yes    | undo
  reset                 | own       | red       | 0     | 2       | yes    | path
  reset --files         | own       | mine      | 0     | 2       | yes    | path
  restart               | red       | red       | 0     | 2       | yes    | path
  wallpaper, resume     | blue      | blue      | 1     | 3       | no     | path
  wallpaper, refresh    | blue      | blue      | 1     | 3       | yes    | path
  wallpaper, mode light | red/light | red/light | 1     | 3       | yes    | path
  template edit, resume | red       | red+edit  | 0     | 2       | no     | path
  wallpaper, restart    | red       | red       | 0     | 2       | yes    | path
  `,
  { given: 'pause' },
);

table(
  'after reset',
  `
  actions               | terminal  | file      | hooks | history | paused | source
  wallpaper             | blue      | blue      | 1     | 3       | no     | path
  config edit           | red/vivid | red/vivid | 1     | 3       | no     | path
  template edit         | own       | red+edit  | 0     | 2       | no     | path
  run green             | green     | green     | 1     | 3       | no     | run
  run --color           | teal      | teal      | 1     | 3       | no     | color
  refresh               | red       | red       | 1     | 2       | no     | path
  mode light            | red/light | red/light | 1     | 3       | no     | path
  pause                 | own       | red       | 0     | 2       | yes    | path
  resume                | red       | red       | 1     | 2       | no     | path
  undo                  | amber     | amber     | 1     | 1       | no     | undo
  reset                 | own       | red       | 0     | 2       | no     | path
  reset --files         | own       | mine      | 0     | 2       | yes    | path
  restart               | red       | red       | 0     | 2       | no     | path
  template edit, resume | red       | red+edit  | 1     | 2       | no     | path
  `,
  { given: 'reset' },
);

table(
  'with a fixed theme',
  `
  actions               | terminal   | file         | hooks | history | paused | source
  wallpaper             | blue       | blue         | 1     | 4       | no     | path
  config edit           | dracula    | dracula      | 0     | 3       | no     | fixed
  template edit         | dracula    | dracula+edit | 0     | 3       | no     | fixed
  run green             | green      | green        | 1     | 4       | no     | run
  run --color           | teal       | teal         | 1     | 4       | no     | color
  refresh               | dracula    | dracula      | 1     | 3       | no     | fixed
  mode light            | dracula    | dracula      | 1     | 3       | no     | fixed
  pause                 | dracula    | dracula      | 0     | 3       | yes    | fixed
  resume                | dracula    | dracula      | 0     | 3       | no     | fixed
  undo                  | red        | red          | 1     | 2       | no     | undo
  reset                 | own        | dracula      | 0     | 3       | no     | fixed
  reset --files         | own        | mine         | 0     | 3       | yes    | fixed
  restart               | dracula    | dracula      | 0     | 3       | no     | fixed
  mode light, wallpaper | blue/light | blue/light   | 2     | 4       | no     | path
  `,
  { given: 'tinge theme Dracula' },
);

table(
  'in one batch',
  `
  actions                            | terminal    | file        | hooks | history | paused | source
  wallpaper & undo                   | red         | red         | 2     | 2       | no     | undo
  undo & wallpaper                   | red         | red         | 2     | 2       | no     | undo
  wallpaper & run green              | green       | green       | 1     | 3       | no     | run
  run green & wallpaper              | blue        | blue        | 1     | 3       | no     | path
  wallpaper & mode light             | blue/light  | blue/light  | 1     | 3       | no     | path
  mode light & wallpaper             | blue/light  | blue/light  | 1     | 3       | no     | path
  run green & mode light             | green/light | green/light | 1     | 3       | no     | run
  run green & run --color            | teal        | teal        | 1     | 3       | no     | color
  run broken (unnoticed) & run green | green       | green       | 1     | 3       | no     | run
  run green & run broken             | green       | green       | 1     | 3       | no     | run
  run missing & run green            | green       | green       | 1     | 3       | no     | run
  wallpaper & run broken             | blue        | blue        | 1     | 3       | no     | path
  config edit & run green            | green/vivid | green/vivid | 1     | 3       | no     | run
  wallpaper & pause                  | blue        | blue        | 1     | 3       | yes    | path
  pause & wallpaper                  | blue        | blue        | 1     | 3       | yes    | path
  reset & wallpaper                  | own         | blue        | 1     | 3       | no     | path
  run green & refresh                | green       | green       | 1     | 3       | no     | run
  run green & undo                   | red         | red         | 2     | 2       | no     | undo
  run green --no-files & mode light  | green/light | green/light | 1     | 3       | no     | run
  `,
);

table(
  'flags of a command',
  `
  actions                                           | terminal    | file        | hooks | history | paused | source
  tinge run green.png --no-terminals                | red         | green       | 1     | 3       | no     | run
  tinge run green.png --no-terminals, template edit | red         | green+edit  | 1     | 3       | no     | run
  tinge run green.png --no-terminals, config edit   | green/vivid | green/vivid | 2     | 4       | no     | run
  tinge run green.png --no-terminals, wallpaper     | blue        | blue        | 2     | 4       | no     | path
  tinge run green.png --no-terminals, restart       | green       | green       | 1     | 3       | no     | run
  tinge run green.png --no-files                    | green       | red         | 1     | 3       | no     | run
  tinge run green.png --no-files, template edit     | green       | red         | 1     | 3       | no     | run
  tinge run green.png --no-files, wallpaper         | blue        | blue        | 2     | 4       | no     | path
  tinge run green.png --no-files, refresh           | green       | green       | 2     | 3       | no     | run
  tinge run green.png --no-files, restart           | green       | green       | 1     | 3       | no     | run
  tinge mode light --no-terminals                   | red         | red/light   | 1     | 3       | no     | path
  tinge undo --no-files                             | amber       | red         | 1     | 1       | no     | undo
  reset, tinge refresh --no-terminals               | own         | red         | 1     | 2       | no     | path
  `,
);

table(
  'tinged --no-terminals',
  `
  actions                  | terminal | file      | hooks | history | paused | source
  template edit, wallpaper | own      | blue+edit | 1     | 3       | no     | path
  run green                | own      | green     | 1     | 3       | no     | run
  `,
  { flags: ['--no-terminals'] },
);

table(
  'tinged --no-files',
  `
  actions                  | terminal | file | hooks | history | paused | source
  template edit, wallpaper | blue     | mine | 1     | 3       | no     | path
  run green                | green    | mine | 1     | 3       | no     | run
  `,
  { flags: ['--no-files'] },
);
