import { isDeepStrictEqual } from 'node:util';
import { causeOf } from '../config/failure.ts';
import type { Config } from '../config/load.ts';
import { layerSettings, type Settings, schemeSettingsKey } from '../config/settings.ts';
import { type Choice, configFor, recordOf, remake, settingsOf, storedTheme } from './current.ts';
import type { CacheUse } from './engine/image/pictures.ts';
import type { Theme } from './engine/theme.ts';
import { type ApplyOptions, Outputs } from './outputs/index.ts';
import { Queue, type Ticket } from './queue.ts';
import { type Change, Follower } from './sources/follower.ts';
import type { Store } from './store.ts';

export interface SyncRequest {
  /**
   * `stirred`: a source shows signs of a change that may be half done, so faults are not reported yet.
   * `sources`: the sources may have changed. `files`: so may the config or a template.
   * `command`: the user asks, so terminals and hooks get the theme even if it is the same.
   * `refresh`: as a command, and everything is read, computed and written afresh.
   */
  cause: 'stirred' | 'sources' | 'files' | 'command' | 'refresh';
  /** What to show in place of the current subject. */
  choice?: Choice;
  cache?: CacheUse;
  /** Output settings given with the command. */
  output?: Partial<Settings>;
  /** A change to the state, made when the request's turn comes. */
  prepare?(config: Config): void;
}

export interface SyncEvents {
  announced?(theme: Theme, source: string): void;
  /** After every step, whatever came of it. */
  stepped?(): void;
}

type Batch = Ticket<SyncRequest>[];
type Made = { choice: Choice; theme: Theme };

/** The one pipeline. Each step compares what should be shown with what is, and closes the gap. */
export class Sync {
  theme: Theme | undefined;
  readonly follower: Follower;
  readonly outputs: Outputs;
  private readonly queue = new Queue<SyncRequest>((batch) => this.step(batch).finally(() => this.finishStep()));
  private appliedConfig: Config | undefined;
  /** Holds until the next theme, so that an edited template does not undo `--no-terminals`. */
  private outputFlags: Partial<Settings> = {};

  constructor(
    private readonly store: Store,
    private readonly on: SyncEvents = {},
  ) {
    this.follower = new Follower(store.state.seen);
    this.outputs = new Outputs(store.problems, store.maker.cache);
  }

  /** Resolves when terminals and files show this request, or a newer one that replaced it. */
  submit(request: SyncRequest): Promise<void> {
    return this.queue.submit(request);
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  private async step(batch: Batch): Promise<void> {
    const began = performance.now();
    const { state, problems } = this.store;
    const causes = new Set(batch.map(({ request }) => request.cause));
    const tentative = causes.size === 1 && causes.has('stirred');
    const force = causes.has('refresh');
    const config = tentative ? this.store.config.last : this.store.config.read();
    for (const { request } of batch) request.prepare?.(config);
    const base = this.store.settings(config);

    const chosen = await this.choose(batch, base, force);
    if (!tentative) problems.set('wallpaper', { errors: this.follower.errors });
    const onlyFailedChoices = !chosen && batch.every(({ request }) => request.choice);
    const nothingElseIsDue = [...causes].every((cause) => cause === 'stirred' || cause === 'sources');
    if (onlyFailedChoices || (!chosen && nothingElseIsDue && config === this.appliedConfig)) return;

    const made = chosen ?? (await this.keepCurrent(base, force));
    if (!made) return;
    const command = batch.findLast(
      ({ request }) => request.cause === 'refresh' || request.cause === 'command',
    )?.request;
    const asked = chosen || (command && !command.choice);
    const announce = Boolean(asked) || state.unfinished;
    const { hooks_enabled, ...lastingFlags } = command?.output ?? {};
    if (announce) this.outputFlags = lastingFlags;
    const settings = layerSettings(settingsOf(made.choice, base), this.outputFlags, command?.output ?? {});
    const theme = { ...made.theme, settings };

    const first = !this.theme;
    this.show(theme, configFor(made.choice, config), { announce, force, source: made.choice.source });
    this.appliedConfig = config;
    if (announce) this.on.announced?.(theme, made.choice.source);
    if (announce || first) this.store.log(describe(theme, made.choice.source, performance.now() - began));
  }

  /** The newest subject that works, among those asked for and those that sources have changed to. */
  private async choose(batch: Batch, base: Settings, force: boolean): Promise<Made | undefined> {
    const changes = this.follower.look(base, { retry: force });
    const asked = batch.flatMap(({ request: { choice, cache }, at, fail }) =>
      choice ? { choice, cache, at, fail } : [],
    );
    const noticed = asked.length === batch.length ? [] : changes.map((change) => this.candidateFor(change, force));
    // The sort is stable, so of two in the same millisecond the later request comes first.
    for (const candidate of [...asked.reverse(), ...noticed].sort((a, b) => b.at - a.at)) {
      const { choice, cache, at } = candidate;
      const theme = await this.store.maker
        .make(choice.subject, settingsOf(choice, base), { cache })
        .catch(candidate.fail);
      const change = changes.find(({ source }) => !asked.includes(candidate) && source === choice.source);
      if (!theme || (change && !this.follower.accept(change, theme.hash))) continue;
      for (const older of changes) if (older !== change && older.at <= at + 1) this.follower.accept(older);
      return this.adopt({ choice, theme });
    }
    return undefined;
  }

  private candidateFor(change: Change, force: boolean) {
    const choice: Choice = { subject: { kind: 'picture', path: change.picture }, source: change.source, overrides: {} };
    const cache: CacheUse | undefined = force ? 'rewrite' : undefined;
    return { choice, cache, at: change.at, fail: (error: unknown) => this.follower.reject(change, error) };
  }

  /** The current subject under the current settings. Where that cannot be made, the colours stay as they are. */
  private async keepCurrent(base: Settings, force: boolean): Promise<Made | undefined> {
    const { state, maker, problems } = this.store;
    const choice = state.current;
    if (!choice) return undefined;
    const settings = settingsOf(choice, base);
    try {
      const upToDate = !force && choice.madeWith === schemeSettingsKey(settings);
      const theme = (upToDate && this.theme) || (await remake(maker, choice, settings, force ? 'rewrite' : 'on'));
      return this.adopt({ choice, theme: { ...theme, settings } });
    } catch (error) {
      problems.set('scheme', { errors: [causeOf(error)] });
      return { choice, theme: storedTheme(choice, settings) };
    }
  }

  private adopt(made: Made): Made {
    const { state, problems } = this.store;
    problems.set('scheme', { warnings: made.theme.warnings });
    state.unfinished ||= !isDeepStrictEqual(made.theme.scheme, state.current?.scheme);
    state.current = recordOf(made.choice, made.theme);
    return made;
  }

  private show(theme: Theme, config: Config, options: Omit<ApplyOptions, 'followed'>): void {
    this.theme = theme;
    // Terminals come before any write to the disk, since the eye is on them.
    this.outputs.colorTerminals(theme, options.announce);
    this.store.save();
    this.outputs.writeFiles(theme, config, { ...options, followed: this.follower.paths });
    this.store.state.unfinished = false;
  }

  private finishStep(): void {
    this.store.save();
    this.store.maker.cache.flush();
    this.on.stepped?.();
  }
}

function describe({ wallpaper, scheme, cached }: Theme, source: string, milliseconds: number): string {
  return `applied ${wallpaper} (${source}, ${scheme.mode}${cached ? ', cached' : ''}) in ${Math.round(milliseconds)} ms`;
}
