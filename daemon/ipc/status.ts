import { VERSION } from '../../config/version.ts';
import { colorsJson } from '../engine/theme.ts';
import type { Store } from '../store.ts';
import type { Sync } from '../sync.ts';
import type { Status } from './protocol.ts';

export function statusOf(store: Store, { theme, follower }: Sync): Status {
  const settings = theme?.settings ?? store.settings(store.config.last);
  return {
    pid: process.pid,
    version: VERSION,
    wallpaper: theme?.wallpaper ?? null,
    source: store.state.current?.source ?? null,
    cached: theme?.cached ?? false,
    paused: false,
    mode: theme?.scheme.mode ?? settings.mode ?? 'dark',
    palette: settings.palette,
    following: follower.paths.slice(0, 1),
    scheme: theme ? colorsJson(theme) : null,
    ...store.problems.list(),
  };
}
