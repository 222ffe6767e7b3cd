import { VERSION } from '../../config/version.ts';
import { colorsJson } from '../engine/theme.ts';
import type { Store } from '../store.ts';
import type { Sync } from '../sync.ts';
import type { Status } from './protocol.ts';

export function statusOf(store: Store, { theme, chooser }: Sync): Status {
  const settings = theme?.settings ?? store.settings(store.config.last);
  // A setter that announces nothing is found only when something gives cause to look.
  store.probes.nudge();
  return {
    pid: process.pid,
    version: VERSION,
    wallpaper: theme?.wallpaper ?? null,
    source: store.state.current?.source ?? null,
    cached: theme?.cached ?? false,
    paused: store.state.paused,
    mode: theme?.scheme.mode ?? settings.mode ?? 'dark',
    palette: settings.palette,
    following: [
      ...new Set(chooser.follower.report().map(({ source, record }) => (source === 'path' ? record : source))),
    ],
    scheme: theme ? colorsJson(theme) : null,
    ...store.problems.list(),
  };
}
