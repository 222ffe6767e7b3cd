import { lstatSync, statfsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listFolder } from '../../config/files/file-names.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { type FolderWatch, watchEntries } from './watch-folder.ts';

/** Among names, it stands for every entry of the folder. */
export const ANY_NAME = '';

/** Each entry costs a request to the server every second, so in a larger folder only the listing is polled. */
const MOST_POLLED_ENTRIES = 64;

/** Linux's numbers for them, as in statfs(2). */
const FUSE = 0x65735546;
const NETWORK_TYPES = Object.values({
  nfs: 0x6969,
  smb: 0x517b,
  smb2: 0xfe534d42,
  cifs: 0xff534d42,
  '9p': 0x01021997,
  ceph: 0x00c36400,
  afs: 0x5346414f,
  kafs: 0x6b414653,
  coda: 0x73757245,
  lustre: 0x0bd00bd0,
  gfs2: 0x01161970,
  ocfs2: 0x7461636f,
  vboxsf: 0x786f4256,
});

/** Whether the folder can change without this kernel's seeing it. */
export function isNetworkOrFuse(folder: string): boolean {
  // A 32-bit system extends the sign of the larger numbers.
  const type = Number(BigInt.asUintN(32, orNothing(() => statfsSync(folder, { bigint: true }).type) ?? 0n));
  // FUSE on a block device (fuseblk, as for NTFS) has the same type, but is a local disk.
  return type === FUSE ? orNothing(() => majorNumber(statSync(folder).dev)) === 0 : NETWORK_TYPES.includes(type);
}

/** Polls some entries of a folder. `changed` gets no name where any of them may have changed. */
export function pollFolder(folder: string, names: ReadonlySet<string>, changed: (name?: string) => void): FolderWatch {
  const isWhole = names.has(ANY_NAME);
  let watcher = start();

  function start() {
    const entries = isWhole ? listFolder(folder) : [];
    const polled = new Set([...names, ...(entries.length <= MOST_POLLED_ENTRIES ? entries : [])]);
    const identities = () => [...polled].map((name) => identityOf(join(folder, name))).join();
    const atStart = identities();
    return (
      watchEntries(folder, (name) => polled.has(name), 'polling')
        .on('all', (_, path) => changed(path === folder ? undefined : basename(path)))
        // chokidar has no event for a link or a folder that a file replaces, and would never poll that file.
        .on('raw', (_, path) => {
          if (path !== folder || (!isWhole && identities() === atStart)) return;
          void watcher.close();
          watcher = start();
        })
        .on('ready', () => changed())
        // A server that is away is asked again at the next poll.
        .on('error', () => {})
    );
  }

  return { close: () => void watcher.close() };
}

const majorNumber = (device: number) => (device >>> 8) & 0xfff;

function identityOf(path: string): string {
  const stats = orNothing(() => lstatSync(path));
  return stats ? `${stats.ino}:${stats.mode}` : '';
}
