import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from '@lydell/node-pty';
import { PAUSE_MS } from './figures.mjs';

const DIST = resolve(import.meta.dirname, '../../dist');
export const CLIENT = join(DIST, 'tinge.js');
const { version } = JSON.parse(fs.readFileSync(join(DIST, '../package.json')));
export const RELEASE = `${version}+${fs.readFileSync(join(DIST, 'build-id'))}`;
/** The end of the last sequence of a scheme. */
const LAST = '\x1b]19;';
const PATIENCE_MS = 60_000;

/** The daemon runs as its service would. */
function serviceVariables(dist) {
  const unit = fs.readFileSync(join(dist, '../systemd/tinged.service'), 'utf8');
  const pairs = unit.match(/(?<=^Environment=).*/m)?.[0].split(' ') ?? [];
  return Object.fromEntries(pairs.map((pair) => pair.split('=')));
}

export async function until(condition, what) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`timed out waiting for ${what}`);
    await sleep(5);
  }
}

/** A scratch home with real ptys and a daemon. Hooks are off, since reloads would reach the real desktop's apps. */
export class Rig {
  home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tinge-rig-')));
  env = { PATH: process.env.PATH, HOME: this.home, XDG_RUNTIME_DIR: this.at('run'), TINGE_PTY_DIR: this.at('pts') };
  terminals = new Set();
  log = '';

  constructor({ settings = '', wallpaper = 'sample_ahead = false', templates = 1, hooks = false, dist = DIST } = {}) {
    this.dist = dist;
    for (const folder of ['run', 'pts']) fs.mkdirSync(this.at(folder), { mode: 0o700 });
    const entries = Array.from({ length: templates }, (_, n) => `t${n} = { template = "t", target = "~/out/${n}" }`);
    this.write('.config/tinge/templates/t', '{% for color in colors %}{{ color }} {{ color | rgb }}\n{% endfor %}');
    const config = [
      `hooks_enabled = ${hooks}`,
      settings,
      '[wallpaper]\npath = "~/wall"',
      wallpaper,
      '[templates]',
      ...entries,
    ];
    this.write('.config/tinge/config.toml', config.join('\n'));
  }

  at(name) {
    return join(this.home, name);
  }

  write(name, content) {
    fs.mkdirSync(dirname(this.at(name)), { recursive: true });
    fs.writeFileSync(this.at(name), content);
    return this.at(name);
  }

  async openTerminal() {
    const shell = pty.spawn('sh', ['-i'], {
      name: 'xterm',
      cwd: '/',
      env: { PATH: process.env.PATH, PS1: '>', WINDOWID: '1' },
    });
    const terminal = { shell, link: this.at(`pts/${basename(shell.ptsName)}`), tail: '', onScheme: () => {} };
    await new Promise((prompted) =>
      shell.onData((data) => {
        prompted();
        terminal.tail = (terminal.tail + data).slice(-32);
        if (terminal.tail.includes(LAST) && terminal.tail.endsWith('\x1b\\')) terminal.onScheme(performance.now());
      }),
    );
    fs.rmSync(terminal.link, { force: true });
    fs.symlinkSync(shell.ptsName, terminal.link);
    this.terminals.add(terminal);
    return terminal;
  }

  async closeTerminal(terminal) {
    this.terminals.delete(terminal);
    fs.rmSync(terminal.link, { force: true });
    await new Promise((exited) => {
      terminal.shell.onExit(exited);
      terminal.shell.kill('SIGKILL');
    });
  }

  spawnDaemon() {
    this.log = '';
    this.daemon = spawn(process.execPath, [join(this.dist, 'tinged.js')], {
      env: { ...this.env, ...serviceVariables(this.dist) },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.daemon.stderr.on('data', (chunk) => {
      this.log = (this.log + chunk).slice(-4000);
      if (chunk.includes('applied')) this.onApplied?.(performance.now());
    });
    this.exited = once(this.daemon, 'exit');
  }

  async start(terminals = 1) {
    for (let n = 0; n < terminals; n++) await this.openTerminal();
    this.spawnDaemon();
    await until(() => this.tinge('status').status === 0, 'the daemon');
    // The decoder starts after two seconds, and then loads.
    await sleep(2700);
    return this;
  }

  tinge(...args) {
    return spawnSync(process.execPath, [join(this.dist, 'tinge.js'), ...args], { env: this.env, encoding: 'utf8' });
  }

  /** Empties the cache, once the daemon has finished writing to it. */
  async forget(part = '') {
    await sleep(100);
    fs.rmSync(this.at(`.cache/${part}`), { recursive: true, force: true });
  }

  point(picture) {
    fs.symlinkSync(picture, this.at('wall.new'));
    const start = performance.now();
    fs.renameSync(this.at('wall.new'), this.at('wall'));
    return start;
  }

  /** Milliseconds from the change of the wallpaper file to the last byte on the last terminal, and to the last file. */
  async change(picture, restMs = PAUSE_MS) {
    await sleep(restMs);
    const arrivals = [...this.terminals].map(
      (terminal) => new Promise((onScheme) => Object.assign(terminal, { onScheme, tail: '' })),
    );
    const applied = new Promise((onApplied) => Object.assign(this, { onApplied }));
    const timer = setTimeout(() => {
      throw new Error(`${picture} was not applied:\n${this.log}`);
    }, PATIENCE_MS);
    const start = this.point(picture);
    const [files, ...terminals] = await Promise.all([applied, ...arrivals]);
    clearTimeout(timer);
    return { terminals: Math.max(...terminals) - start, files: files - start };
  }

  /** The daemon and its children. */
  pids() {
    const { pid } = this.daemon;
    const parentOf = (other) => readProc(other, 'stat').split(') ')[1]?.split(' ')[1];
    return [pid, ...fs.readdirSync('/proc').filter((other) => /^\d+$/.test(other) && parentOf(other) === `${pid}`)];
  }

  /** libvips counts in full, since only this benchmark shares it. */
  privateMegabytes() {
    const kilobytes = (mapping) =>
      sum(mapping, /vips|sharp/.test(mapping) ? /^Rss: +(\d+)/gm : /^Private_(?:Clean|Dirty): +(\d+)/gm);
    const mappings = (pid) => readProc(pid, 'smaps').split(/^(?=[0-9a-f]+-)/m);
    return this.pids().map((pid) => mappings(pid).reduce((total, mapping) => total + kilobytes(mapping), 0) / 1024);
  }

  /** As `top` shows it, with Node's own program counted in each. */
  residentMegabytes() {
    return this.pids().map((pid) => sum(readProc(pid, 'status'), /^VmRSS:\s+(\d+)/gm) / 1024);
  }

  /** How often each of their threads has been woken. */
  wakeUps() {
    const threads = this.pids().flatMap((pid) => fs.readdirSync(`/proc/${pid}/task`).map((id) => [pid, id]));
    return new Map(
      threads.map(([pid, id]) => [id, sum(readProc(pid, `task/${id}/status`), /ctxt_switches:\s+(\d+)/g)]),
    );
  }

  async close() {
    this.daemon?.kill();
    await this.exited;
    for (const terminal of this.terminals) await this.closeTerminal(terminal);
    fs.rmSync(this.home, { recursive: true, force: true });
  }
}

export function readProc(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const sum = (text, pattern) => [...text.matchAll(pattern)].reduce((total, [, number]) => total + Number(number), 0);
