import type { Config } from '../../config/load.ts';
import { paths } from '../../config/paths.ts';
import type { Settings } from '../../config/settings.ts';
import type { Cache } from '../engine/cache.ts';
import { type Theme, themeFor } from '../engine/theme.ts';
import type { Problems } from '../problems.ts';
import { Files } from './files.ts';
import { type DueHook, hooksAfter, hooksBefore, invocationOf } from './hook-commands.ts';
import { Hooks, idOf } from './hooks.ts';
import { Ledger } from './ledger.ts';
import { sendSignals } from './signals.ts';
import { Terminals } from './terminals/index.ts';

export interface ApplyOptions {
  /** The theme is new, or was asked for, so global hooks run. */
  announce: boolean;
  /** Files are written even where they would not change. */
  force: boolean;
  followed: string[];
  source: string;
}

/** Everything that shows a theme: terminals, files and hooks. */
export class Outputs {
  readonly terminals = new Terminals(paths.terminals);
  /** Paths whose change could alter a written file or mend a failing one. */
  dependsOn: ReadonlySet<string> = new Set();
  readonly ledger: Ledger;
  private readonly files: Files;
  private readonly hooks: Hooks;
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

  writeFiles(theme: Theme, config: Config, { source, ...options }: ApplyOptions): void {
    const enabled = theme.settings.hooks_enabled;
    const start = (hooks: DueHook[]) => {
      for (const hook of enabled ? hooks : [])
        this.hooks.start(hook, () => invocationOf(hook, themeFor(theme, hook.entry), source));
    };
    const { entries, changed, dependsOn, ...findings } = this.files.write(theme, config, {
      ...options,
      beforeChange: (entry) => start(hooksBefore(entry)),
    });
    this.dependsOn = dependsOn;
    this.problems.set('files', findings);

    const isNew = (hook: DueHook) => this.knownHooks?.has(idOf(hook)) === false;
    const due = [
      ...[...changed].flatMap(hooksAfter),
      ...config.hooks.filter((hook) => options.announce || isNew(hook)),
    ];
    this.knownHooks = new Set(config.hooks.map(idOf));
    this.hooks.keepOnly([...entries.flatMap(hooksBefore), ...entries.flatMap(hooksAfter), ...config.hooks]);
    if (enabled) sendSignals([...changed].flatMap(({ signals = {} }) => Object.entries(signals)));
    start(due);
  }

  /** Terminals keep their own colours from now until a theme is next announced. */
  resetTerminals(settings: Settings): void {
    this.showing = false;
    this.terminals.reset({ ...terminalOptions(settings), enabled: true });
  }

  close(): void {
    this.terminals.close();
  }
}

const terminalOptions = (settings: Settings) => ({
  enabled: settings['terminals.enabled'],
  skip: [...settings['terminals.skip']],
  ignore: settings['terminals.ignore'],
});
