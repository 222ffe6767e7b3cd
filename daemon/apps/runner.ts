import { existsSync, readFileSync } from 'node:fs';
import type { ActiveDiagnostics } from '../../config/messages/diagnostics.ts';
import { reworded, TingeError } from '../../config/messages/errors.ts';
import { home, pathOrNothing } from '../../config/paths.ts';
import { sessionEnvironment } from '../desktop/session.ts';
import type { Key } from '../desktop/settings/stores.ts';
import { realPath } from '../disk/links.ts';
import { adoptedSeat, ownPath } from '../disk/seats.ts';
import { findProgram, runProgram } from '../processes/programs.ts';
import type { AppCode, Occasion, RunOptions } from './contract.ts';
import { type InstalledApp, inEach } from './installed.ts';
import { tellLateWatchers } from './late-watchers.ts';
import type { UndoRecord } from './undo/record.ts';
import { Settings } from './undo/settings.ts';
import { noteAhead, noteDone, noteFolders } from './undo/write-file.ts';

/** One call of an app's code. */
export type Call = Pick<Occasion, 'context' | 'chosenMode' | 'target'> & {
  app: InstalledApp;
  force?: boolean;
  /** The app's adopted files that have changed. */
  adopted?: string[];
  changed?: Set<Key>;
  /** How long each of its programs may run, if the user has said. */
  seconds?: number;
};

type Work = (occasion: Occasion, call: Call) => unknown;

const PROGRAM_SECONDS = 10;

/**
 * Runs the apps' code beside the pipeline, which never waits for a program or the desktop. Calls in one lane never
 * overlap, since the older could end last and leave its colours. Of those that wait there for one app, the last counts.
 */
export class Runner {
  private readonly lanes = new Map<string, { waiting: Map<string, [Call, Work]>; running: Promise<void> }>();
  private readonly parts = new Set<string>();
  /** The latest call for each app that publishes, whether or not that was due. */
  publishers: Call[] = [];

  constructor(
    private readonly record: UndoRecord,
    private readonly diagnostics: ActiveDiagnostics,
    private readonly terminals: Occasion['terminals'],
  ) {}

  publish(calls: Call[]): void {
    const rank = ({ app }: Call) => `${Number(Boolean(app.code.publishesLast))}${app.name}`;
    const changed = new Set<Key>();
    for (const call of calls.toSorted((a, b) => rank(a).localeCompare(rank(b))))
      this.queue('publish', { ...call, changed }, (occasion) => call.app.code.publish?.(occasion));
  }

  reload(call: Call): void {
    if (call.app.code.reload || call.app.code.lateWatcher || call.app.reload.length > 0 || call.adopted)
      this.queue(call.app.name, call, reload);
  }

  revert(call: Call, { isOwnHook = false } = {}): void {
    this.queue(call.app.name, call, async (occasion, merged) => {
      const { code, name } = call.app;
      if (!isOwnHook) await reload(occasion, merged, code.revert);
      await this.record.hold(() => this.record.forget({ kind: 'memo', id: name }));
    });
  }

  /** Drops what waits for these apps, and what they have reported. */
  cancel(names: string[]): void {
    this.publishers = this.publishers.filter(({ app }) => !names.includes(app.name));
    for (const name of names) {
      for (const { waiting } of this.lanes.values()) waiting.delete(name);
      for (const lane of ['publish', 'now', name]) this.diagnostics.set(partOf(name, lane), {});
    }
  }

  /** What has gone wrong in any of them. */
  reports(): string[] {
    const { errors, warnings } = this.diagnostics.list([...this.parts]);
    return [...errors, ...warnings];
  }

  async idle(): Promise<void> {
    while (this.lanes.size > 0) await Promise.all([...this.lanes.values()].map(({ running }) => running));
  }

  /** What went wrong is reported, and lasts until the next call in that lane. */
  async run(call: Call, work: Work, lane = 'now'): Promise<void> {
    const warnings: string[] = [];
    const errors: TingeError[] = [];
    try {
      await work(await this.occasion(call, warnings), call);
    } catch (error) {
      errors.push(reworded(error, (cause) => `${cause} (app "${call.app.name}")`));
    }
    this.parts.add(partOf(call.app.name, lane));
    this.diagnostics.set(partOf(call.app.name, lane), { errors, warnings });
  }

  async occasion(call: Call, warnings: string[] = []): Promise<Occasion> {
    const { record, terminals } = this;
    const { app, force = false, changed = new Set<Key>() } = call;
    const env = await desktopEnvironment();
    const run = async (program: string, args: string[], { input, seconds = PROGRAM_SECONDS }: RunOptions = {}) => {
      const limit = call.seconds ?? seconds;
      const options = { env, cwd: existsSync(home) ? home : '/', input, timeoutMs: limit * 1000 };
      const { ok, timedOut, stdout, stderr } = await runProgram(program, args, options);
      if (ok) return stdout;
      const lastWords = stderr.trim().split('\n').at(-1) || 'no reason given';
      const failure = findProgram(program) ? `failed: ${lastWords}` : 'is not on PATH';
      throw new TingeError(`\`${program}\` ${timedOut ? `was ended after ${limit} s` : failure}`);
    };
    return {
      ...call,
      found: app.found,
      env,
      force,
      changed,
      run,
      ask: (...args) => run(...args).catch(() => undefined),
      warn: (text) => void warnings.push(text),
      publishAgain: () => this.publish(this.publishers),
      settings: new Settings(record, env, app.name, changed),
      memo: {
        get: () => record.get('memo', app.name)?.text,
        set: (text) => record.hold(() => record.put({ kind: 'memo', id: app.name, text }, { flush: true })),
      },
      async willMake(...paths) {
        if (paths.every((id) => record.get('generated', id))) return;
        await record.hold(() => {
          for (const id of paths) {
            noteFolders(record, id);
            record.put({ kind: 'generated', id, app: app.name });
          }
        });
      },
      async willRewrite(name, parts, hasRunBefore) {
        const path = adoptedSeat(name) ?? realPath(name);
        if (record.get('file', path)) return;
        await record.hold(() => {
          const own = existsSync(ownPath(name)) ? readFileSync(ownPath(name)) : undefined;
          // Adoption gives a missing file an empty source.
          const isEmpty = own?.length === 0 && adoptedSeat(name);
          const isItsWork = hasRunBefore && !`${own ?? ''}`.replace(new RegExp(parts, 'gm'), '').trim();
          const old = isEmpty || isItsWork ? undefined : own;
          const edit = { kind: 'rewrite' as const, parts };
          noteAhead(record, name, path, old, { content: Buffer.alloc(0), app: app.name, edit });
          noteDone(record, path);
        });
      },
      terminals,
    };
  }

  private queue(name: string, call: Call, work: Work): void {
    const waiting = this.lanes.get(name)?.waiting ?? new Map<string, [Call, Work]>();
    const [overtaken] = waiting.get(call.app.name) ?? [];
    // Deleted first, so that the order is that of the newest change.
    waiting.delete(call.app.name);
    waiting.set(call.app.name, [{ ...takingOver(overtaken, call), force: call.force || overtaken?.force }, work]);
    if (this.lanes.has(name)) return;
    const drain = async () => {
      // The others of this change join first.
      await Promise.resolve();
      for (const [app, [next, nextWork]] of waiting) {
        waiting.delete(app);
        await this.run(next, nextWork, name);
      }
      this.lanes.delete(name);
    };
    this.lanes.set(name, { waiting, running: drain() });
  }
}

/** A reload that takes the place of one that was waiting also answers for that one's adopted files. */
export function takingOver<Reload extends Pick<Call, 'adopted'>>(overtaken: Reload | undefined, newer: Reload): Reload {
  if (!overtaken?.adopted) return newer;
  return { ...newer, adopted: [...new Set([...overtaken.adopted, ...(newer.adopted ?? [])])] };
}

const partOf = (app: string, lane: string) => `app ${app} ${lane}`;

/** Given a display and no bus, D-Bus clients start a bus that outlives them. */
export const desktopEnvironment = async (): Promise<NodeJS.ProcessEnv> => ({
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  ...(await sessionEnvironment()),
});

/** The manifest's command runs only beside the app, since it might otherwise have D-Bus start it. */
async function reload(occasion: Occasion, { app, adopted }: Call, revert?: AppCode['revert']): Promise<void> {
  const [program, ...args] = app.reload;
  if (!revert && program && occasion.found.running().length > 0) await occasion.run(program, args);
  if (adopted) await app.code.reloadAdopted?.(occasion, adopted);
  const usual = revert ?? app.code.reload;
  if (!adopted || usual !== app.code.reloadAdopted) await usual?.(occasion);
  if (!app.code.lateWatcher) return;
  const targets = inEach(app, app.target ?? []).flatMap((written) => pathOrNothing(written) ?? []);
  await tellLateWatchers(app.code.lateWatcher, [...new Set([occasion.target, ...targets])]);
}
