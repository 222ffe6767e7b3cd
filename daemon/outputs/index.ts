import type { Config } from '../../config/load.ts';
import { paths } from '../../config/paths.ts';
import type { Entry, Hook } from '../../config/schema.ts';
import type { Theme } from '../engine/theme.ts';
import type { Problems } from '../problems.ts';
import { Files } from './files.ts';
import { hookEnvironment } from './hook-environment.ts';
import { Hooks, idOf } from './hooks.ts';
import { Ledger } from './ledger.ts';
import { Terminals } from './terminals/index.ts';

export interface ApplyOptions {
  /** The theme is new, or was asked for, so global hooks run. */
  announce: boolean;
  /** Files are written even where they would not change. */
  force: boolean;
  followed: string[];
}

/** Everything that shows a theme: terminals, files and hooks. */
export class Outputs {
  readonly terminals = new Terminals(paths.terminals);
  /** Paths whose change could alter a written file or mend a failing one. */
  dependsOn: ReadonlySet<string> = new Set();
  private readonly files: Files;
  private readonly hooks: Hooks;
  private knownHooks: Set<string> | undefined;
  private showing = true;

  constructor(private readonly problems: Problems) {
    this.files = new Files(new Ledger(paths.state, (warning) => problems.set('ledger', { warnings: [warning] })));
    this.hooks = new Hooks(problems);
  }

  colorTerminals({ scheme, settings }: Theme, announce: boolean): void {
    this.showing ||= announce;
    this.terminals.configure({ enabled: settings['terminals.enabled'], skip: [...settings['terminals.skip']] });
    if (this.showing) this.terminals.show(scheme, { force: announce });
  }

  writeFiles(theme: Theme, config: Config, { announce, force, followed }: ApplyOptions): void {
    const { changed, dependsOn, ...findings } = this.files.write(theme, config, { force, followed });
    this.dependsOn = dependsOn;
    this.problems.set('files', findings);

    const isNew = (hook: Hook) => this.knownHooks?.has(idOf(hook)) === false;
    const due = [...changed.flatMap(hookOf), ...config.hooks.filter((hook) => announce || isNew(hook))];
    this.knownHooks = new Set(config.hooks.map(idOf));
    this.hooks.keepOnly([...config.entries.flatMap(hookOf), ...config.hooks]);
    if (!theme.settings.hooks_enabled || due.length === 0) return;
    const environment = hookEnvironment(theme);
    for (const hook of due) this.hooks.start(hook, environment);
  }

  /** Terminals keep their own colours from now until a theme is next announced. */
  resetTerminals(skip: readonly string[]): void {
    this.showing = false;
    this.terminals.configure({ enabled: true, skip: [...skip] });
    this.terminals.reset();
  }

  close(): void {
    this.terminals.close();
  }
}

const hookOf = ({ name, hook, timeout }: Entry): Hook[] => (hook ? [{ name, command: hook, timeout }] : []);
