import type { Entry, Hook } from '../../../config/entries.ts';
import type { ActiveDiagnostics } from '../../../config/messages/diagnostics.ts';
import { causeOf } from '../../../config/messages/errors.ts';
import { pathOrNothing } from '../../../config/paths.ts';
import { inEach } from '../../apps/installed.ts';
import type { Runner } from '../../apps/runner.ts';
import { sessionEnvironment } from '../../desktop/session.ts';
import { touch } from '../../disk/touch.ts';
import { contextFor, type SchemeContext } from '../../engine/scheme/context.ts';
import { callOf, type DueEntry } from '../files/entries.ts';
import type { Handover } from './handover.ts';
import { Hooks, idOf, waitForCopies } from './hooks.ts';
import { type DueHook, hooksAfter, hooksBefore, invocationOf } from './invocation.ts';
import { Reloads } from './reloads.ts';
import { Signals } from './signals.ts';

/** What hooks are told of. */
export interface Occasion {
  context: SchemeContext;
  source: string;
  /** Takes the user's hooks, where a stand-in runs them itself. */
  handover?: Handover;
}

export type Turn = 'first' | 'rest';

interface Written {
  entries: DueEntry[];
  changed: Set<DueEntry>;
  /** The config's global ones. */
  hooks: Hook[];
  announce: boolean;
}

/** A `pre_hook` may move or copy the old target, so it gets a head start: this long for all of one change together. */
const PRE_HOOKS_MS = 500;

/** Says which hooks and reloads are due around the writing of files, and starts them. */
export class HookSchedule {
  private readonly hooks: Hooks;
  private readonly signals = new Signals();
  /** The rest are ready a moment after the first, which must not count as a burst. */
  private readonly reloads = { first: this.newReloads(), rest: this.newReloads() };
  private knownHooks: Set<string> | undefined;

  constructor(
    diagnostics: ActiveDiagnostics,
    private readonly apps: Runner,
  ) {
    this.hooks = new Hooks(diagnostics);
  }

  /** Gives what to await before an entry's first file is written. */
  before(occasion: Occasion): (entry: Entry) => Promise<void> {
    let deadline: number | undefined;
    return async (entry) => {
      for (const hook of occasion.context.settings.hooks_enabled ? hooksBefore(entry) : []) {
        this.start([hook], occasion, await sessionEnvironment());
        deadline ??= performance.now() + PRE_HOOKS_MS;
        occasion.handover?.started.push(withoutEntry(hook));
        await waitForCopies(hook, deadline);
      }
    };
  }

  /** What reloads a built-in app is merged in a burst. */
  async reload(occasion: Occasion, changed: DueEntry[], turn: Turn = 'first'): Promise<void> {
    const due = changed.filter(({ app, signals, adopted }) => app || signals || adopted);
    const session = due.some((entry) => hooksAfter(entry).length > 0) ? await sessionEnvironment() : {};
    const start = (entry: DueEntry) => {
      const call = entry.hook === undefined && callOf(entry, occasion.context);
      if (call) this.apps.reload(call);
      if (isReload(entry, occasion)) this.start(hooksAfter(entry), occasion, session);
    };
    this.reloads[turn].ask(due.map((entry) => [entry.name, { ...entry, start }]));
  }

  /** The user's other hooks hear of every change. */
  async after(occasion: Occasion, { entries, changed, hooks, announce }: Written): Promise<void> {
    const isNew = (hook: Hook) => this.knownHooks?.has(idOf(hook)) === false;
    const global = hooks.filter((hook) => announce || isNew(hook));
    this.knownHooks = new Set(hooks.map(idOf));
    this.hooks.keepOnly([...entries.flatMap(hooksBefore), ...entries.flatMap(hooksAfter), ...hooks]);
    if (!occasion.context.settings.hooks_enabled) return;

    const written = entries.filter((entry) => changed.has(entry) && !isReload(entry, occasion));
    const own = [...written.flatMap(hooksAfter), ...global];
    if (occasion.handover) for (const hook of own) handOver(hook, occasion, occasion.handover);
    else if (own.length > 0) this.start(own, occasion, await sessionEnvironment());
  }

  /** A picture is ready some time after its change. */
  async afterPicture(occasion: Occasion, entry: DueEntry): Promise<void> {
    if (!occasion.context.settings.hooks_enabled) return;
    this.nudge([entry]);
    if (hooksAfter(entry).length > 0) this.start(hooksAfter(entry), occasion, await sessionEnvironment());
  }

  cancel(entries: Entry[]): void {
    for (const reloads of Object.values(this.reloads)) reloads.cancel(entries.map(({ name }) => name));
  }

  /** Has running apps drop the colours, now that these entries' files are restored. */
  async revert(occasion: Occasion, entries: DueEntry[]): Promise<void> {
    if (!occasion.context.settings.hooks_enabled) return;
    this.nudge(entries);
    for (const entry of entries) {
      const call = callOf(entry, occasion.context);
      if (call) this.apps.revert(call, { isOwnHook: entry.hook !== undefined });
    }
    this.start(
      entries.filter(({ app, adopted }) => app || adopted).flatMap(hooksAfter),
      occasion,
      await sessionEnvironment(),
    );
  }

  /** Starts the reloads that a burst has put off. */
  flush(): void {
    for (const reloads of Object.values(this.reloads)) reloads.flush();
  }

  private newReloads() {
    return new Reloads<DueEntry & { start(entry: DueEntry): void }>((due) => {
      this.nudge(due);
      for (const { start, ...entry } of due) start(entry);
    });
  }

  /** The reloads that need no command. */
  private nudge(entries: DueEntry[]): void {
    const apps = entries.flatMap(({ builtIn }) => builtIn ?? []);
    for (const written of apps.flatMap((app) => inEach(app, app.touch))) touch(pathOrNothing(written) ?? '');
    this.signals.send(entries.flatMap(({ signals = {} }) => Object.entries(signals)));
  }

  private start(due: DueHook[], { context, source }: Occasion, session: NodeJS.ProcessEnv): void {
    for (const hook of due)
      this.hooks.start(hook, () => invocationOf(hook, contextFor(context, hook.entry), source, session));
  }
}

const isReload = ({ app, adopted, borrowed }: DueEntry, { handover }: Occasion) =>
  (app || adopted) && !(handover && borrowed);

const withoutEntry = ({ entry: _, ...hook }: DueHook): Hook => hook;

function handOver(hook: DueHook, { context, source }: Occasion, { shell, due, warnings }: Handover): void {
  try {
    const invocation = invocationOf(hook, contextFor(context, hook.entry), source, shell ? { SHELL: shell } : {});
    due.push({ hook: withoutEntry(hook), invocation, inTurn: hook.command === hook.entry?.post_hook });
  } catch (error) {
    warnings.push(`hook "${hook.name}" could not be started: ${causeOf(error)}`);
  }
}
