import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { xdg } from '../../config/paths.ts';
import type { Tone } from '../engine/scheme/scheme.ts';
import { COLOR_SCHEME, getSetting, hasStore, STORES } from './gsettings.ts';
import { PORTAL_STARTED, portalChanged, readPortal } from './portal.ts';
import type { Probe } from './probes/probe.ts';

type Preference = Tone | 'none';

const DARKMAN_MODE = join(xdg.cache, 'darkman/mode.txt');

const portal: Probe<Preference> = {
  async ask(session) {
    const value = await readPortal(session.env, 'color-scheme');
    if (value === undefined) return undefined;
    return value === 1 ? 'dark' : value === 2 ? 'light' : 'none';
  },
  signals: () => [{ bus: portalChanged('color-scheme') }, { bus: PORTAL_STARTED }],
};

const gnome: Probe<Preference> = {
  files: STORES,
  async ask(session) {
    const value = await getSetting(session, ...COLOR_SCHEME);
    if (!value) return undefined;
    return value === 'prefer-dark' ? 'dark' : value === 'prefer-light' ? 'light' : 'none';
  },
  signals: (_, answer) => (answer && !hasStore() ? [{ command: ['gsettings', 'monitor', ...COLOR_SCHEME] }] : []),
};

const darkman: Probe<Preference> = {
  files: [DARKMAN_MODE],
  async ask(session) {
    const mode = await session.outputOf('darkman', 'get');
    return mode === 'dark' || mode === 'light' ? mode : undefined;
  },
  pollEveryMs: (_, isAnswering) => (isAnswering && !existsSync(DARKMAN_MODE) ? 1000 : undefined),
};

let hold: Promise<unknown> = Promise.resolve();

/** Runs something that changes the preference and changes it back. No answer from that time counts. */
export function withPreferenceHeld(work: () => Promise<void>): Promise<void> {
  const working = work();
  hold = working.catch(() => {});
  return working;
}

const outsideHolds = (probe: Probe<Preference>): Probe<Preference> => ({
  ...probe,
  async ask(...question) {
    for (;;) {
      const before = hold;
      await before;
      const answer = await probe.ask(...question);
      if (hold === before) return answer;
    }
  },
});

export const PREFERENCE_PROBES = [portal, gnome, darkman].map(outsideHolds);

/** GNOME's word for light is "no preference", which counts only where nothing else has one. */
export function preferenceOf(answers: (Preference | undefined)[]): Tone | undefined {
  const stated = answers.find((answer) => answer === 'dark' || answer === 'light');
  return stated ?? (answers.includes('none') ? 'light' : undefined);
}
