import { Failure } from '../../config/failure.ts';
import { configFor, storedTheme } from '../current.ts';
import type { Theme } from '../engine/theme.ts';
import { terminalOptions } from '../outputs/index.ts';
import { writeTarget } from '../outputs/target.ts';
import type { Store } from '../store.ts';
import type { Sync } from '../sync.ts';
import { digest } from '../system/digest.ts';
import type { Handlers } from './dispatch.ts';
import { outcomeOf } from './findings.ts';

/** What `init` and `doctor` need from the holder of the lock. */
export function setUpHandlers(store: Store, sync: Sync): Handlers<'edit' | 'prime' | 'examine'> {
  const { outputs, chooser } = sync;

  /** The current theme, or a plain blue one where there is none yet. */
  async function someTheme(): Promise<Theme> {
    const { current } = store.state;
    const settings = await store.settingsWith(current?.overrides ?? {}, store.settings(store.config.read()));
    if (current) return sync.theme ?? storedTheme(current, settings);
    return store.maker.make({ kind: 'color', color: settings['material.fallback_color'] }, settings);
  }

  return {
    edit({ path, was, content, edits }) {
      const revise = (old: Buffer | undefined) => {
        if ((old && digest(old)) !== was) throw new Failure(`${path}: has just been changed; try again`);
        return { content: Buffer.from(content, 'base64'), edits };
      };
      writeTarget(path, revise, outputs.ledger);
      outputs.ledger.save();
      return {};
    },

    /** Some apps refuse to start while an included file is missing, so it must be there before any wallpaper is. */
    async prime() {
      const theme = await someTheme();
      const quiet = { ...theme, settings: { ...theme.settings, hooks_enabled: false } };
      await outputs.writeFiles(quiet, store.config.last, {
        announce: false,
        force: false,
        followed: [],
        source: 'color',
      });
      return outcomeOf(store);
    },

    async examine() {
      await sync.idle();
      const theme = await someTheme();
      const { current, paused } = store.state;
      await store.probe(theme.settings, true);
      chooser.follower.look(store.settings(store.config.last), { retry: false });
      outputs.terminals.configure(terminalOptions(theme.settings));
      const config = current ? configFor(current, store.config.last) : store.config.last;
      const all = [
        store.problems.list(),
        await outputs.rehearse(theme, config),
        { errors: chooser.errors, warnings: theme.warnings ?? [] },
      ];
      return {
        paused,
        wallpaper: current?.wallpaper ?? null,
        apps: [...new Set([...theme.settings.apps, ...config.entries.flatMap(({ app }) => app ?? [])])],
        sources: chooser.follower.report(),
        terminals: outputs.terminals.report(),
        errors: [...new Set(all.flatMap(({ errors }) => errors))],
        warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
      };
    },
  };
}
