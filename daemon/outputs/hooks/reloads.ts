import { type Call, takingOver } from '../../apps/runner.ts';

/** A reload this soon after the last is put off until changes have stopped for as long. */
const QUIET_MS = 300;
/** Under changes that never stop, apps still follow this often. */
const LONGEST_WAIT_MS = 3000;

/** Reloads at once after a single change, and merges those of a burst, since each makes a bar flicker. */
export class Reloads<Reload extends Pick<Call, 'adopted'>> {
  private readonly waiting = new Map<string, Reload>();
  private timer: NodeJS.Timeout | undefined;
  private askedAt = Number.NEGATIVE_INFINITY;
  private doneAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly perform: (reloads: Reload[]) => void) {}

  /** Of two with one name, the later counts. */
  ask(reloads: [name: string, reload: Reload][]): void {
    if (reloads.length === 0) return;
    for (const [name, reload] of reloads) this.waiting.set(name, takingOver(this.waiting.get(name), reload));
    const now = performance.now();
    const isInBurst = now - this.askedAt < QUIET_MS && now - this.doneAt < LONGEST_WAIT_MS;
    this.askedAt = now;
    clearTimeout(this.timer);
    if (isInBurst) this.timer = setTimeout(() => this.flush(), QUIET_MS);
    else this.flush();
  }

  cancel(names: string[]): void {
    for (const name of names) this.waiting.delete(name);
  }

  flush(): void {
    clearTimeout(this.timer);
    if (this.waiting.size === 0) return;
    const reloads = [...this.waiting.values()];
    this.waiting.clear();
    this.doneAt = performance.now();
    this.perform(reloads);
  }
}
