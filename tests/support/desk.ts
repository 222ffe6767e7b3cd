import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { expect, inject, onTestFinished } from 'vitest';
import { orNothing } from '../../config/messages/errors.ts';
import { settingsIn } from '../../config/settings.ts';
import { ramp } from './pictures.ts';
import { ask } from './socket.ts';
import { openTerminal } from './terminal.ts';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BASIC = `[wallpaper]\npath = "~/wall"\n[templates]\nt = { template = "t", target = "~/out/t" }\n`;
const STATE = '.local/state/tinge/state.json';
const PRELOAD = `--require ${JSON.stringify(join(ROOT, 'tests/support/code-cache.cjs'))}`;

/** A folder that is removed after the test. */
export function scratch(prefix = 'tinge-') {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), prefix)));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A home folder with its own terminals, in which the built programs run as a user would run them. */
export function createDesk({ config = BASIC, env: extra = {}, prefix = 'tinge-' } = {}) {
  const home = scratch(prefix);
  const at = (name) => resolve(home, name);
  const env = { PATH: inject('programs'), HOME: home, XDG_RUNTIME_DIR: at('run'), TINGE_PTY_DIR: at('pts'), ...extra };
  fs.mkdirSync(at('run'), { mode: 0o700 });
  fs.mkdirSync(at('pts'));

  const desk = {
    home,
    env,
    at,
    write(name, content, options = {}) {
      fs.mkdirSync(dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), content, options);
      return at(name);
    },
    read: (name) => (fs.existsSync(at(name)) ? fs.readFileSync(at(name), 'utf8') : undefined),
    /** Points a link somewhere in one step. */
    link(name, target) {
      fs.mkdirSync(dirname(at(name)), { recursive: true });
      fs.symlinkSync(target, at('link.new'));
      fs.renameSync(at('link.new'), at(name));
    },
    configure: (text) => desk.write('.config/tinge/config.toml', text),
    template: (name, text) => desk.write(`.config/tinge/templates/${name}`, text),
    /** A shell script that stands first on PATH. */
    program(name, script) {
      desk.write(`bin/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
      if (!env.PATH.startsWith(at('bin'))) env.PATH = `${at('bin')}:${env.PATH}`;
    },

    spawn(program, ...args) {
      const cached = { NODE_OPTIONS: `${PRELOAD} ${env.NODE_OPTIONS ?? ''}`, CODE_CACHE: inject('cache') };
      const script = join(ROOT, 'dist', `${program}.js`);
      const child = spawn(process.execPath, [script, ...args], { env: { ...env, ...cached }, cwd: home });
      const chunks = [];
      let stderr = '';
      child.stdout.on('data', (chunk) => chunks.push(chunk));
      child.stderr.on('data', (chunk) => {
        stderr += chunk;
      });
      const output = () => ({ bytes: Buffer.concat(chunks), stdout: Buffer.concat(chunks).toString(), stderr });
      const ended = once(child, 'close').then(([code]) => ({ code, ...output() }));
      onTestFinished(async () => {
        child.kill('SIGKILL');
        await ended;
      });
      /** Waits for a text in its log, which costs less than polling. */
      async function logs(text) {
        const signal = AbortSignal.timeout(10_000);
        while (!stderr.includes(text))
          await once(child.stderr, 'data', { signal }).catch(() => expect(stderr).toContain(text));
      }
      return Object.assign(child, { output, ended, logs });
    },
    /** Runs the client, whatever comes of it. */
    attempt: (...args) => desk.pipe('', ...args),
    pipe(input, ...args) {
      const child = desk.spawn('tinge', ...args);
      child.stdin.on('error', () => {}).end(input);
      return child.ended;
    },
    /** Runs the client, which must succeed. */
    async tinge(...args) {
      const { code, stdout, stderr } = await desk.attempt(...args);
      if (code !== 0) throw new Error(`tinge ${args.join(' ')} exited with ${code}: ${stderr || stdout}`);
      return stdout;
    },
    json: async (...args) => JSON.parse(await desk.tinge(...args, '--json')),
    status: () => desk.json('status'),
    /** That of the scheme in force, without the cost of a client. */
    background: () => JSON.parse(desk.read(STATE)).current.scheme.background,
    errors: async () => (await ask(desk, 'status')).errors,
    async start(...flags) {
      const daemon = desk.spawn('tinged', ...flags);
      await daemon.logs('started');
      await (fs.existsSync(at('run/tinge/socket')) ? ask(desk, 'status') : desk.status());
      return daemon;
    },

    /** Writes a picture, and gives its path and the scheme that it should bring. */
    async picture(name, rgb, ...flags) {
      const bytes = await ramp(rgb);
      const path = desk.write(name, bytes);
      const schemeIn = (place) => place.json('scheme', path, '--no-cache', ...flags);
      if (!hasDefaultLook(desk)) return { path, bytes, ...(await schemeIn(desk)) };
      const scheme = await remembered([rgb, ...flags].join(), () => schemeIn(createDesk({ config: '' })));
      return { path, bytes, ...scheme, wallpaper: path };
    },
    /** Gives a new home the state that `run --color` leaves, without the cost of a client. No target is written. */
    async hasRun(color) {
      const state = await remembered(color, async () => {
        const other = createDesk({ config: '' });
        await other.tinge('run', '--color', color);
        return other.read(STATE);
      });
      desk.write(STATE, state);
    },
    async terminal(options = {}) {
      const terminal = await openTerminal(at('pts'), options);
      onTestFinished(() => terminal.close());
      return terminal;
    },
    /** Waits until the basic config's target has a scheme. */
    shows: (scheme) => expect.poll(() => desk.read('out/t')).toBe(rendered(scheme)),
  };
  desk.configure(config);
  desk.template('t', '{{ background }} {{ color1 }}');
  return desk;
}

/** Whether neither the config nor a chosen mode has a say in a picture's scheme. */
function hasDefaultLook({ read }) {
  const config = orNothing(() => parseToml(read('.config/tinge/config.toml') ?? ''));
  const state = orNothing(() => JSON.parse(read(STATE)));
  return config && !state?.mode && !settingsIn('scheme').some(([key]) => key.split('.')[0] in config);
}

/** Made once in a run, for all test files. */
async function remembered(key, make) {
  const path = join(inject('cache'), encodeURIComponent(key));
  if (!fs.existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    fs.writeFileSync(draft, JSON.stringify(await make()));
    fs.renameSync(draft, path);
  }
  return JSON.parse(fs.readFileSync(path, 'utf8'));
}

export const rendered = ({ special, colors }) => `${special.background} ${colors.color1}`;
