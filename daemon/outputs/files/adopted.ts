// The adopted files' part in a change: their blocks, and the apps and hooks that hear of them.
import type { Config } from '../../../config/load.ts';
import { abbreviatePath, pathOrNothing } from '../../../config/paths.ts';
import { appsOf } from '../../adoption/apps-of.ts';
import { installedApp } from '../../apps/installed.ts';
import type { UndoRecord } from '../../apps/undo/record.ts';
import type { Cache } from '../../disk/cache.ts';
import { isThere, isWithin, leadsTo } from '../../disk/links.ts';
import { isLiveLink } from '../../disk/live-files.ts';
import { adoptedSeat, sourceOf } from '../../disk/seats.ts';
import type { DueEntry } from './entries.ts';

/** The config's list serves a clone or a lost record, and the record a file that has left the list. */
export function adoptedSeats({ adopt }: Config, record: UndoRecord): string[] {
  const noted = record.all('adopted').map(({ id }) => id);
  const unnoted = adopt.files
    .flatMap((written) => pathOrNothing(written) ?? [])
    .filter((path) => !noted.includes(path));
  const seats = new Set([...noted, ...unnoted.flatMap((path) => adoptedSeat(path) ?? [])]);
  return [...seats].filter((seat) => isThere(sourceOf(seat)) || isLiveLink(seat));
}

/** An entry for each hook of `[adopt.hooks]`, with the seats that it is for. */
export function hookEntries({ adopt }: Config, seats: string[]): (DueEntry & { adopted: string[] })[] {
  return Object.entries(adopt.hooks).map(([written, hook]) => {
    const path = pathOrNothing(written) ?? written;
    const place = adoptedSeat(path) ?? leadsTo(path);
    return {
      name: written,
      hook,
      target: [abbreviatePath(path)],
      adopted: seats.filter((seat) => isWithin(seat, place)),
    };
  });
}

/** The entries of the apps that read these files. One that is not among the `entries` is only reloaded. */
export async function appEntries(seats: string[], entries: DueEntry[], cache: Cache): Promise<DueEntry[]> {
  const names = new Set(seats.flatMap((seat) => appsOf(seat).map(({ name }) => name)));
  const entryOf = async (name: string): Promise<DueEntry> => {
    const adopted = seats.filter((seat) => appsOf(seat).some((app) => app.name === name));
    const enabled = entries.find(({ app }) => app === name);
    if (enabled) return Object.assign(enabled, { adopted });
    const app = await installedApp(name, cache);
    const builtIn = { ...app, code: { reloadAdopted: app.code.reloadAdopted } };
    return { name, app: name, builtIn, signals: app.signals, in_terminal: app.in_terminal, adopted };
  };
  return Promise.all([...names].map(entryOf));
}
