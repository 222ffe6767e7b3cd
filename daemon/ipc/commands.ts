import { Failure } from '../../config/failure.ts';
import { validateOverrides } from '../../config/schema.ts';
import { pickSettings, type Settings } from '../../config/settings.ts';
import type { Findings } from '../problems.ts';
import type { Store } from '../store.ts';
import type { Sync } from '../sync.ts';
import type { Handlers } from './dispatch.ts';
import { configRemarks, NO_WALLPAPER } from './queries.ts';
import { resolveSubject } from './subjects.ts';

/** Requests that change what is shown. */
export function commandHandlers(store: Store, sync: Sync): Handlers<'run' | 'refresh' | 'mode' | 'reset'> {
  const { state, problems } = store;
  const currentMode = () =>
    (state.current?.overrides.mode as string) ??
    store.settings(store.config.last).mode ??
    state.current?.scheme.mode ??
    'dark';

  function outcome(...parts: string[]): Findings {
    const { errors, warnings } = problems.list([...parts, 'scheme', 'files', 'state', 'ledger']);
    return { errors: [...new Set(errors)], warnings: [...configRemarks(store), ...warnings] };
  }

  function chooseMode(word: string, configured: Settings): void {
    const opposite = (state.current?.scheme.mode ?? currentMode()) === 'light' ? 'dark' : 'light';
    const mode = word.toLowerCase() === 'toggle' ? opposite : word;
    const chosen = word.toLowerCase() === 'config' ? undefined : validateOverrides({ mode }).mode;
    state.mode = chosen && { chosen, insteadOf: configured.mode };
    delete state.current?.overrides.mode;
  }

  return {
    async run({ subject, overrides, cache }) {
      const choice = { subject: resolveSubject(subject), source: 'run', overrides: pickSettings(overrides, 'scheme') };
      await sync.submit({ cause: 'command', choice, cache, output: pickSettings(overrides, 'output') });
      return outcome();
    },

    async refresh({ overrides }) {
      const prepare = () => Object.assign(state.current?.overrides ?? {}, pickSettings(overrides, 'scheme'));
      await sync.submit({ cause: 'refresh', prepare, output: pickSettings(overrides, 'output') });
      const { errors } = problems.list(['wallpaper']);
      if (!sync.theme) throw new Failure(errors[0] ?? NO_WALLPAPER);
      if (state.current?.source !== 'run') return outcome('wallpaper');
      // The picture in force came from a command, so a fault in the watched one does not spoil this refresh.
      const findings = outcome();
      return { ...findings, warnings: [...findings.warnings, ...errors] };
    },

    async mode({ mode, overrides }) {
      if (mode === undefined) return { mode: currentMode(), errors: [], warnings: configRemarks(store) };
      chooseMode(mode, store.config.read().settings);
      await sync.submit({ cause: 'command', output: pickSettings(overrides, 'output') });
      return { mode: currentMode(), ...outcome() };
    },

    async reset() {
      await sync.idle();
      sync.outputs.resetTerminals(store.settings(store.config.read())['terminals.skip']);
      return { errors: [], warnings: [] };
    },
  };
}
