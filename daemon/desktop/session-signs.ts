import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { listFolder } from '../../config/files/file-names.ts';
import { xdg } from '../../config/paths.ts';
import { type FolderWatch, isOutOfWatches, watchEntries } from '../watch/watch-folder.ts';

const SESSION_ENTRY = /^(wayland-\d+$|sway-ipc\.|niri\.|hypr$|bus$|darkman$)/;
const X_SOCKETS = '/tmp/.X11-unix';

/** Whether a setter could be starting right now. */
export function isGraphical(): boolean {
  const hasWaylandSocket = xdg.runtime && listFolder(xdg.runtime).some((name) => /^wayland-/.test(name));
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY || hasWaylandSocket);
}

/** Tells when a compositor, an X server or a session bus comes or goes. */
export function watchSessions(stirred: () => void): FolderWatch[] {
  const folders: [string, RegExp][] = [[X_SOCKETS, /^X\d+$/]];
  if (xdg.runtime) folders.push([xdg.runtime, SESSION_ENTRY]);
  return folders.flatMap(([folder, sign]) => (existsSync(folder) ? watchSigns(resolve(folder), sign, stirred) : []));
}

function watchSigns(folder: string, sign: RegExp, stirred: () => void): FolderWatch {
  const start = (backend: 'native' | 'polling') =>
    watchEntries(folder, (name) => sign.test(name), backend).on('all', () => stirred());
  // No warning, since the watcher of the records warns of the same.
  let watcher = start('native').on('error', (error) => {
    if (!isOutOfWatches(error)) return;
    void watcher.close();
    watcher = start('polling').on('error', () => {});
  });
  return { close: () => void watcher.close() };
}
