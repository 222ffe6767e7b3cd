import type { Entry } from '../../config/entries.ts';
import type { Config } from '../../config/load.ts';
import { paths } from '../../config/paths.ts';
import type { Settings } from '../../config/settings.ts';
import type { Cache } from '../engine/cache.ts';
import { type Theme, themeFor } from '../engine/theme.ts';
import type { Findings, Problems } from '../system/problems.ts';
import { Files } from './files.ts';
import { type DueHook, hooksAfter, hooksBefore, invocationOf } from './hook-commands.ts';
import { Hooks, idOf } from './hooks.ts';
import { Ledger } from './ledger.ts';
import { Reloads } from './reloads.ts';
import { sendSignals } from './signals.ts';
import { Terminals } from './terminals/index.ts';
import { loadToolbox } from './toolbox.ts';

export interface ApplyOptions {
  /** The theme is new, or was asked for, so global hooks run. */
  announce: boolean;
  /** Files are written even where they would not change. */
  force: boolean;
  followed: string[];
  source: string;
}

/** A `pre_hook` may move or copy the old target, so it gets a head start: this long for all of one change together. */
const PRE_HOOKS_MS = 500;

/** Everything that shows a theme: terminals, files and hooks. */
export class Outputs {
  readonly terminals = new Terminals(paths.terminals);
  /** Paths whose change could alter a written file or mend a failing one. */
  dependsOn: ReadonlySet<string> = new Set();
  readonly ledger: Ledger;
  private readonly files: Files;
  private readonly hooks: Hooks;
  private readonly reloads = new Reloads<Pick<Entry, 'signals'> & { start(): unknown }>((due) => {
    sendSignals(due.flatMap(({ signals = {} }) => Object.entries(signals)));
    for (const { start } of due) start();
  });
  private knownHooks: Set<string> | undefined;
  private showing = true;

  constructor(
    private readonly problems: Problems,
    cache: Cache,
  ) {
    this.ledger = new Ledger(paths.state, (warning) => problems.set('ledger', { warnings: [warning] }));
    this.files = new Files(this.ledger, cache);
    this.hooks = new Hooks(problems);
  }

  colorTerminals({ scheme, settings }: Theme, announce: boolean): void {
    this.showing ||= announce;
    if (this.showing) this.terminals.show(scheme, { force: announce, options: terminalOptions(settings) });
    else this.terminals.configure(terminalOptions(settings));
  }

  async writeFiles(theme: Theme, config: Config, { source, ...options }: ApplyOptions): Promise<void> {
    const enabled = theme.settings.hooks_enabled;
    const start = (hooks: DueHook[]) => {
      for (const hook of hooks) this.hooks.start(hook, () => invocationOf(hook, themeFor(theme, hook.entry), source));
    };
    let deadline: number | undefined;
    const beforeChange = (entry: Entry) => {
      for (const hook of enabled ? hooksBefore(entry) : []) {
        start([hook]);
        deadline ??= performance.now() + PRE_HOOKS_MS;
        this.hooks.waitFor(hook, deadline);
      }
    };
    const { entries, changed, dependsOn, ...findings } = this.files.write(theme, config, await loadToolbox(config), {
      ...options,
      beforeChange,
    });
    this.dependsOn = dependsOn;
    this.problems.set('files', findings);

    const isNew = (hook: DueHook) => this.knownHooks?.has(idOf(hook)) === false;
    const global = config.hooks.filter((hook) => options.announce || isNew(hook));
    this.knownHooks = new Set(config.hooks.map(idOf));
    this.hooks.keepOnly([...entries.flatMap(hooksBefore), ...entries.flatMap(hooksAfter), ...config.hooks]);
    if (!enabled) return;
    // A built-in app's hook is a reload, and is merged in a burst. The user's own hooks hear of every change.
    const reloaded = [...changed].filter(({ app, signals }) => app || signals);
    this.reloads.ask(
      reloaded.map((entry) => [
        entry.name,
        { signals: entry.signals, start: () => entry.app && start(hooksAfter(entry)) },
      ]),
    );
    start([...[...changed].filter(({ app }) => !app).flatMap(hooksAfter), ...global]);
  }

  /** The faults that writing this theme would meet. */
  async rehearse(theme: Theme, config: Config): Promise<Findings> {
    return this.files.write(theme, config, await loadToolbox(config), {
      rehearsal: true,
      announce: false,
      force: false,
      followed: [],
      beforeChange() {},
    });
  }

  /** Terminals keep their own colours from now until a theme is next announced. */
  resetTerminals(settings: Settings): void {
    this.showing = false;
    this.terminals.reset({ ...terminalOptions(settings), enabled: true });
  }

  close(): void {
    this.reloads.flush();
    this.terminals.close();
  }
}

export const terminalOptions = (settings: Settings) => ({
  enabled: settings['terminals.enabled'],
  skip: [...settings['terminals.skip']],
  ignore: settings['terminals.ignore'],
  console: settings['terminals.console'],
  alpha: settings.alpha,
});
