import { spawn } from 'node:child_process';
import { openSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from './log.ts';
import { INSIDE } from './places.ts';

/** A process inside the lab. */
export class Program {
  constructor(
    readonly name: string,
    readonly pid: number,
  ) {}

  /** In the background, with its output in a log among the results. */
  static start(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Program {
    const output = openSync(join(INSIDE.results, `${basename(command)}.log`), 'a');
    const child = spawn(command, args, {
      stdio: ['ignore', output, output],
      detached: true,
      env: { ...process.env, ...env },
    });
    child.on('error', () => {});
    child.on('exit', (code, signal) => log(`${command} ended with ${signal ?? `status ${code}`}`));
    if (!child.pid) throw new Error(`${command} could not be started`);
    return new Program(basename(command), child.pid);
  }

  /** Those that run under this name, oldest first. */
  static named(name: string): Program[] {
    const pids = readdirSync('/proc').map(Number).filter(Boolean);
    const all = pids.sort((a, b) => a - b).map((pid) => new Program(name, pid));
    return all.filter((program) => program.read('comm').trim() === name.slice(0, 15) && program.isAlive());
  }

  isAlive(): boolean {
    return /\) [^ZX]/.test(this.read('stat'));
  }

  assertAlive(when: string): void {
    if (!this.isAlive()) throw new Error(`${this.name} did not survive ${when}`);
  }

  signal(name: NodeJS.Signals): void {
    if (this.isAlive()) process.kill(this.pid, name);
  }

  /** Whether it uses next to no processor time for a moment. */
  async isIdle(): Promise<boolean> {
    const ticks = () =>
      this.read('stat')
        .split(') ')[1]
        ?.split(' ')
        .slice(11, 13)
        .reduce((sum, field) => sum + Number(field), 0) ?? 0;
    const before = ticks();
    await sleep(400);
    return ticks() - before < 8;
  }

  /** How often it has woken up. */
  wakeUps(): number {
    return Number(this.read('status').match(/^voluntary_ctxt_switches:\s*(\d+)/m)?.[1]);
  }

  private read(file: string): string {
    try {
      return readFileSync(`/proc/${this.pid}/${file}`, 'utf8');
    } catch {
      return '';
    }
  }
}
