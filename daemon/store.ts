import { join } from 'node:path';
import { causeOf } from '../config/failure.ts';
import type { Config } from '../config/load.ts';
import { paths } from '../config/paths.ts';
import { layerSettings, type Settings } from '../config/settings.ts';
import { Cache } from './engine/cache.ts';
import { ThemeMaker } from './engine/theme-maker.ts';
import { LiveConfig } from './live-config.ts';
import { type Log, Problems } from './problems.ts';
import { type State, stateFile } from './state.ts';

/** What tinge knows: the config, the state and the cache. Questions are answered from this alone. */
export class Store {
  readonly problems: Problems;
  readonly config: LiveConfig;
  readonly state: State;
  readonly maker = new ThemeMaker(new Cache(join(paths.cache, 'v1')));
  private readonly stateFile = stateFile();

  /** `flags` are the daemon's own, which stand above the config. */
  constructor(
    readonly log: Log,
    private readonly flags: Partial<Settings> = {},
  ) {
    this.problems = new Problems(log);
    this.config = new LiveConfig(this.problems);
    this.state = this.stateFile.load((warning) => this.problems.set('spoilt state', { warnings: [warning] }));
  }

  /** The settings that hold for any subject. */
  settings(config: Config): Settings {
    if (this.state.mode?.insteadOf !== config.settings.mode) this.state.mode = undefined;
    const settings = layerSettings(
      config.settings,
      this.flags,
      this.state.mode ? { mode: this.state.mode.chosen } : {},
    );
    this.maker.cache.limitBytes = settings['cache.megabytes'] * 1024 * 1024;
    return settings;
  }

  /** A full disk is reported, and stops nothing else. */
  save(): void {
    try {
      this.stateFile.save(this.state);
      this.config.remember();
      this.problems.set('state', {});
    } catch (error) {
      this.problems.set('state', { errors: [causeOf(error)] });
    }
  }
}
