import * as fs from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { BASIC, createDesk, rendered } from './desk.ts';
import { BLUE, GREEN, RED, ramp } from './pictures.ts';
import { ask, post } from './socket.ts';

const PICTURES = { amber: [220, 160, 30], red: RED, green: GREEN, blue: BLUE };
const VARIANTS = { '': {}, '/light': { mode: 'light' }, '/vivid': { saturation: 100 } };
const HOOK = '[hooks]\nh = "echo >> ~/hooks"\n';
const EDITED = '+edit';

const until = (read) => expect.poll(read, { interval: 3 });
let schemes: Map<string, object> | undefined;

/** A daemon with a terminal, a file and a global hook. */
export async function createStage(flags = []) {
  const desk = createDesk({ config: BASIC + HOOK });
  for (const [name, rgb] of Object.entries(PICTURES)) desk.write(`${name}.png`, await ramp(rgb));
  desk.write('broken.png', 'no picture');
  desk.write('out/t', 'mine');
  desk.link('wall', 'amber.png');
  const terminal = await desk.terminal();
  let daemon = await start();
  let settings = '';
  let barriers = 0;
  let hooksBefore = 0;

  async function start() {
    const started = desk.spawn('tinged', ...flags);
    await started.logs('started');
    await idle();
    return started;
  }

  /** An `undo` that must fail changes nothing, and is answered only after all that came before it. */
  async function idle() {
    const { reply } = await post(desk, 'undo', { steps: 1000 });
    expect((await reply).error.message).toMatch(/goes back only|no earlier scheme/);
  }

  /** In one step, so that the daemon never reads half of it. */
  function replace(name, text) {
    fs.renameSync(desk.write('draft', text), desk.at(`.config/tinge/${name}`));
  }

  async function hooksRun() {
    await until(() => childrenOf(daemon.pid).filter(({ isDecoder }) => !isDecoder)).toEqual([]);
    return (desk.read('hooks') ?? '').length;
  }

  async function follow(name) {
    await stage.setWallpaper(name);
    await until(async () => (await ask(desk, 'status')).wallpaper).toContain(`${name}.png`);
  }

  const stage = {
    desk,
    picture: (name) => ({ kind: 'picture', path: desk.at(`${name}.png`) }),

    async setWallpaper(name) {
      // The file clock is coarse, and the change must be dated after whatever came before it.
      const now = Date.now();
      await until(() => fs.statSync(desk.write('clock', 'tick')).ctimeMs).toBeGreaterThan(now + 2);
      desk.link('wall', `${name}.png`);
    },
    configure(text) {
      settings = text;
      replace('config.toml', `${settings}\n${BASIC}${HOOK}`);
    },
    editTemplate: (tail = EDITED) => replace('templates/t', `{{ background }} {{ color1 }}${tail}`),

    async restart() {
      await hooksRun();
      daemon.kill('SIGTERM');
      await daemon.ended;
      daemon = await start();
    },

    /** Waits until all earlier changes are dealt with: even a paused daemon warns of an unknown key in the config. */
    async barrier() {
      const key = `barrier_${++barriers}_`;
      replace('config.toml', `${key} = 1\n${settings}\n${BASIC}${HOOK}`);
      await daemon.logs(key);
      await idle();
    },

    /** Keeps the daemon busy with a `run` that leaves no trace, so that all that `queue` does waits together. */
    async whileBusy(queue) {
      await idle();
      const { pid } = childrenOf(daemon.pid).find(({ isDecoder }) => isDecoder);
      let isStopped = process.kill(pid, 'SIGSTOP');
      const release = () => {
        if (isStopped) process.kill(pid, 'SIGCONT');
        isStopped = false;
      };
      onTestFinished(release);
      const { reply } = await post(desk, 'run', { subject: stage.picture('broken') });
      await stage.heard();
      await queue();
      release();
      expect((await reply).error.message).toContain('broken.png');
    },
    /** The daemon has read all that was sent, and seen all that was changed, before this. */
    async heard() {
      // The first may be read in the same turn of its event loop as those, and ahead of them.
      await ask(desk, 'status');
      await ask(desk, 'status');
    },

    /** Takes back whatever was done, as a user would, and then follows the wallpaper from amber to red. */
    async rewind() {
      stage.configure('');
      stage.editTemplate('');
      await ask(desk, 'resume');
      await ask(desk, 'mode', { mode: 'config' });
      await follow('amber');
      await stage.barrier();
      const steps = (await ask(desk, 'history')).schemes.length - 1;
      if (steps > 0) await ask(desk, 'undo', { steps });
      await follow('red');
      await idle();
    },

    async forgetHooks() {
      hooksBefore = await hooksRun();
    },

    /** What a user can see, with schemes by name. */
    async look() {
      await idle();
      const hooks = (await hooksRun()) - hooksBefore;
      await terminal.drain();
      const { paused, source } = await ask(desk, 'status');
      const nameOf = (matches) => [...schemes].find(([, scheme]) => matches(scheme))?.[0];
      const file = desk.read('out/t');
      const colors = file.replace(EDITED, '');
      const isOwn = Object.keys(terminal.colors()).length === 0;
      return {
        terminal: isOwn ? 'own' : (nameOf(terminal.shows) ?? 'unknown'),
        file: file.replace(colors, nameOf((scheme) => rendered(scheme) === colors) ?? colors),
        hooks: `${hooks}`,
        history: `${(await ask(desk, 'history')).schemes.length}`,
        paused: paused ? 'yes' : 'no',
        source,
      };
    },
  };

  schemes ??= await nameSchemes(stage);
  return stage;
}

async function nameSchemes({ desk, picture }) {
  const subjects = Object.keys(PICTURES).map((name) => [name, picture(name)]);
  const named = new Map([['dracula', await desk.json('theme', 'Dracula')]]);
  for (const [name, subject] of [...subjects, ['teal', { kind: 'color', color: '#008080' }]])
    for (const [variant, overrides] of Object.entries(VARIANTS))
      named.set(name + variant, (await ask(desk, 'scheme', { subject, overrides, cache: 'off' })).scheme);
  // Two that looked alike would hide a wrong one.
  expect(new Set([...named.values()].map(rendered)).size).toBe(named.size);
  return named;
}

function childrenOf(parent) {
  const pids = fs.readFileSync(`/proc/${parent}/task/${parent}/children`, 'utf8').match(/\d+/g) ?? [];
  return pids.flatMap((pid) => {
    try {
      return { pid: Number(pid), isDecoder: fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('decoder') };
    } catch {
      // It has just ended.
      return [];
    }
  });
}
