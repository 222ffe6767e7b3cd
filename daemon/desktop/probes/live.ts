import { findProgram } from '../../processes/programs.ts';
import { PathWatcher } from '../../watch/path-watcher.ts';
import { isGraphical, watchSessions } from '../session-signs.ts';
import type { Answers } from './answers.ts';
import { type Listener, listen } from './listen.ts';
import type { AnyProbe } from './probe.ts';

/** How often the process table is read for a setter that does not announce itself: while it runs, and while it is only installed. */
const RUNNING_POLL_MS = 500;
const INSTALLED_POLL_MS = 10_000;
/** How long a setter that has gone is waited for. */
const GRACE_MS = 5000;
/** The pauses between looks after a sign of a new session, whose programs take a while to come up. */
const SESSION_PAUSES_MS = [200, 500, 1000, 2000, 4000, 8000];
const START_PAUSES_MS = [500, 1000, 1500];
/** The pauses between looks for a program that has been forked, and is not yet itself. */
const EXEC_PAUSES_MS = [4, 8, 16, 32];

/** What has a timer. A probe stands for its next poll. */
type Job = AnyProbe | 'scan' | 'session';

/** Keeps the answers of some probes up to date. Where each has events, it holds no timer. */
export class Live {
  private readonly files: PathWatcher;
  private readonly sessions = watchSessions(() => this.awaitSession(SESSION_PAUSES_MS));
  private readonly listeners = new Map<string, Listener>();
  private readonly timers = new Map<Job, NodeJS.Timeout>();
  private scanEveryMs: number | undefined;
  private graceEnds = 0;
  private closed = false;

  constructor(
    readonly probes: AnyProbe[],
    private readonly answers: Answers,
    private readonly changed: () => void,
  ) {
    const watched = probes.flatMap(({ files }) => files ?? []);
    const settled = () => {
      this.files.set(watched);
      void this.ask(probes.filter(({ files }) => files));
    };
    this.files = new PathWatcher({ settled, warn() {} });
    this.files.set(watched);
    answers.told = (probe, answer) =>
      !this.closed && probes.includes(probe) && answers.take(probe, answer) && changed();
    if (isGraphical()) this.awaitSession(START_PAUSES_MS);
    void this.ask([]);
  }

  /** Looks for setters that have started or ended, and asks them and `also`. Says whether any answer is new. */
  async look(also: AnyProbe[] = []): Promise<boolean> {
    const stirred = this.answers.scan(this.probes, false);
    if (stirred.length > 0) this.answers.forgetEnvironment();
    const due = [...new Set([...stirred, ...also])];
    return due.length > 0 && this.ask(due);
  }

  async ask(probes: AnyProbe[]): Promise<boolean> {
    // Each for itself, so that a slow one delays no other.
    const news = probes.map(async (probe) => {
      const isNew = await this.answers.ask(probe);
      if (isNew && !this.closed) this.changed();
      this.keepPolling(probe);
      return isNew;
    });
    const isAnyNew = (await Promise.all(news)).includes(true);
    if (this.closed) return false;
    if (probes.length === 0) for (const probe of this.probes) this.keepPolling(probe);
    this.keepListening();
    this.keepScanning();
    return isAnyNew;
  }

  close(): void {
    this.closed = true;
    for (const timer of this.timers.values()) clearTimeout(timer);
    for (const open of [this.files, ...this.sessions, ...this.listeners.values()]) open.close();
  }

  /** Replaces the job's timer. Without a pause it has none. */
  private schedule(job: Job, pause: number | undefined, work: () => void): void {
    clearTimeout(this.timers.get(job));
    if (pause && !this.closed) this.timers.set(job, setTimeout(work, pause));
  }

  private keepPolling(probe: AnyProbe): void {
    if (this.closed || !this.probes.includes(probe)) return;
    const everyMs = probe.pollEveryMs?.(this.answers, this.answers.answering.has(probe));
    this.schedule(probe, everyMs, () => this.look([probe]));
  }

  private keepScanning(): void {
    const everyMs = this.scanInterval();
    if (everyMs === this.scanEveryMs) return;
    this.scanEveryMs = everyMs;
    this.schedule('scan', everyMs, () => {
      this.scanEveryMs = undefined;
      void this.look();
      this.keepScanning();
    });
  }

  private scanInterval(): number | undefined {
    const silent = this.probes.flatMap((probe) => (probe.needsScanning?.(this.answers) ? (probe.program ?? []) : []));
    if (silent.some((program) => this.answers.running(program).length > 0))
      this.graceEnds = performance.now() + GRACE_MS;
    if (performance.now() < this.graceEnds) return RUNNING_POLL_MS;
    return silent.some(findProgram) && isGraphical() ? INSTALLED_POLL_MS : undefined;
  }

  private awaitSession([pause, ...later]: number[]): void {
    this.schedule('session', pause, async () => {
      this.awaitSession(later);
      this.answers.forgetEnvironment();
      this.answers.scan(this.probes, true);
      await this.answers.findEnvironment();
      if (this.closed) return;
      for (const listener of this.listeners.values()) listener.revive?.();
      void this.ask(this.probes);
    });
  }

  private hear(probe: AnyProbe, pauses: number[], printed?: Buffer): void {
    if (printed && this.answers.take(probe, probe.overhear?.(this.answers, `${printed}`))) this.changed();
    else void this.lookUntilNews(probe, pauses);
  }

  private async lookUntilNews(probe: AnyProbe, [pause, ...later]: number[]): Promise<void> {
    if (this.closed || (await this.look([probe])) || pause === undefined) return;
    setTimeout(() => this.lookUntilNews(probe, later), pause);
  }

  private keepListening(): void {
    const { answers, listeners } = this;
    const unwanted = new Map(listeners);
    for (const [index, probe] of this.probes.entries()) {
      for (const signal of probe.signals?.(answers, answers.latest.get(probe)) ?? []) {
        const key = JSON.stringify([index, signal]);
        const pauses = 'early' in signal && signal.early ? EXEC_PAUSES_MS : [];
        const heard = (printed?: Buffer) => this.hear(probe, pauses, printed);
        const listener = !unwanted.delete(key) && listen(signal, answers, heard);
        if (listener) listeners.set(key, listener);
      }
    }
    for (const [key, listener] of unwanted) {
      listener.close();
      listeners.delete(key);
    }
  }
}
