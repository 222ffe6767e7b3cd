import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { contrastsIn, type Item, isLegible, type Legibility } from './contrast.ts';
import { log } from './log.ts';
import { INSIDE } from './places.ts';
import { Program } from './program.ts';
import type { Session } from './scenario.ts';
import { type Frame, pixelsOf, save } from './screen.ts';

export interface Ended {
  ok: boolean;
  bytes: Buffer;
  /** Its stdout and then its stderr. */
  text: string;
}

const PATIENCE_MS = 25_000;
/** A virtual machine without hardware help is this much slower. */
const EMULATION = 6;
const GLANCE_MS = 150;

/** What a scenario can do. It runs inside the lab, as an ordinary user with a fresh home. */
export class Lab {
  readonly patience: number;
  readonly log = log;
  private shots = 0;

  constructor(private readonly session: Session) {
    this.patience = PATIENCE_MS * (session.needs === 'gpu' ? EMULATION : 1);
  }

  /** A path in the home folder. */
  at(name: string): string {
    return resolve(INSIDE.home, name);
  }

  read(name: string): string {
    return existsSync(this.at(name)) ? readFileSync(this.at(name), 'utf8') : '';
  }

  write(name: string, content: string | Buffer, mode?: number): string {
    mkdirSync(dirname(this.at(name)), { recursive: true });
    writeFileSync(this.at(name), content, { mode });
    return this.at(name);
  }

  link(name: string, target: string): void {
    symlinkSync(target, this.at('.link'));
    renameSync(this.at('.link'), this.at(name));
  }

  /** Runs a command, whatever comes of it. */
  attempt(command: string, ...args: string[]): Promise<Ended> {
    const options = { encoding: 'buffer', timeout: this.patience, killSignal: 'SIGKILL', maxBuffer: 2 ** 26 } as const;
    return new Promise((done) => {
      execFile(command, args, options, (error, bytes, stderr) => {
        done({
          ok: !error,
          bytes,
          get text() {
            return `${bytes}${stderr}`.trim();
          },
        });
      }).stdin?.end();
    });
  }

  /** Runs a command that must succeed, and gives all that it printed. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { ok, text } = await this.attempt(command, ...args);
    this.log(`$ ${command} ${args.join(' ')}\n${text}`.trim());
    if (!ok) throw new Error(`${command} ${args.join(' ')} failed: ${text}`);
    return text;
  }

  start(command: string, ...args: string[]): Program {
    this.log(`$ ${command} ${args.join(' ')} &`);
    return Program.start(command, args);
  }

  async stop(program: Program, signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    program.signal(signal);
    await this.until(`${program.name} ends`, () => !program.isAlive());
  }

  /** For this process, later programs, and those that the session bus starts. */
  async export(variables: Record<string, string>): Promise<void> {
    Object.assign(process.env, variables);
    await this.run('dbus-update-activation-environment', ...Object.keys(variables));
  }

  async until<T>(what: string, look: () => T | Promise<T>): Promise<NonNullable<T>> {
    for (const deadline = Date.now() + this.patience; Date.now() < deadline; await sleep(GLANCE_MS)) {
      const found = await look();
      if (found) return found;
    }
    throw new Error(`gave up waiting until ${what}`);
  }

  async untilSucceeds(command: string, ...args: string[]): Promise<void> {
    let last: Ended | undefined;
    await this.until(`${command} ${args.join(' ')} succeeds`, async () => {
      last = await this.attempt(command, ...args);
      return last.ok;
    }).catch((error) => {
      throw new Error(`${error.message}; it last said: ${last?.text || 'nothing'}`);
    });
  }

  /** Waits until the screen has at least so many pixels of each colour, and keeps the screenshot. */
  sees(what: string, colors: string[], pixels = 100): Promise<void> {
    const has = (frame: Frame) => colors.every((color) => pixelsOf(color, frame) >= pixels);
    return this.screenIs(what, has, colors.join(' '));
  }

  seesNo(what: string, color: string, pixels = 100): Promise<void> {
    return this.screenIs(what, (frame) => pixelsOf(color, frame) < pixels, `no ${color}`);
  }

  /** Waits until each word and icon of an item stands out from its ground, and keeps the screenshot. */
  async reads(what: string, item: Item, legibility?: Legibility): Promise<void> {
    let contrasts: number[] = [];
    const measured = () => `contrasts: ${contrasts.map((one) => one.toFixed(1)).join(' ') || 'nothing is there'}`;
    const isRight = (frame: Frame) => {
      contrasts = contrastsIn(frame, item);
      return isLegible(contrasts, legibility);
    };
    await this.screenIs(what, isRight, 'readably').catch((error) => {
      throw new Error(`${error.message}; ${measured()}`);
    });
    this.log(`${what} has ${measured()}`);
  }

  async screenIs(what: string, isRight: (frame: Frame) => boolean, detail = ''): Promise<void> {
    let frame: Frame | undefined;
    try {
      await this.until(`the screen shows ${what} (${detail})`, async () => {
        frame = await this.screenshot();
        return isRight(frame);
      });
    } finally {
      const name = `${String(++this.shots).padStart(2, '0')}-${what.replace(/\W+/g, '-')}.png`;
      if (frame) await save(frame, join(INSIDE.results, name));
    }
  }

  screenshot(): Promise<Frame> {
    if (!this.session.screenshot) throw new Error('this session has no screen');
    return this.session.screenshot(this);
  }
}
