// Peers write to every terminal and signal programs by name, so they run only in namespaces of their own.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, PAUSE_MS, repeat, timed } from './figures.mjs';

const PEERS = {
  wallust: (picture) => ['run', '-q', picture],
  matugen: (picture) => ['image', picture, '-q', '--source-color-index', '0'],
  wal: (picture) => ['-i', picture, '-n', '-e', '-q'],
  hellwal: (picture) => ['-i', picture, '-q'],
};

const installed = () =>
  Object.keys(PEERS).filter((name) =>
    process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name))),
  );

/** For each peer on PATH, its whole run on each picture: `{ fresh, cached }` in milliseconds. */
export function timePeers(pictures) {
  if (installed().length === 0) return { left: 'none is on PATH', peers: {} };
  const user = process.getuid() === 0 ? [] : ['--map-root-user'];
  const inside = 'mount -t devpts -o newinstance devpts /dev/pts && exec "$@"';
  const command = ['sh', '-c', inside, 'sh', process.execPath, import.meta.filename, ...pictures];
  const namespaces = [...user, '--mount', '--pid', '--fork', '--kill-child', '--mount-proc'];
  const { status, stdout } = spawnSync('unshare', [...namespaces, ...command], {
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
  });
  return status === 0 ? { peers: JSON.parse(stdout) } : { left: 'no namespace can be made here', peers: {} };
}

async function timeOne(name, picture) {
  const home = mkdtempSync(join(tmpdir(), 'tinge-peer-'));
  mkdirSync(join(home, '.config/matugen'), { recursive: true });
  writeFileSync(join(home, '.config/matugen/config.toml'), '[config]\ncaching = true\n[templates]\n');
  for (const folder of ['.config/hellwal/templates', '.cache/hellwal'])
    mkdirSync(join(home, folder), { recursive: true });
  let failed = false;
  // After the same pause as tinge's changes, so that both meet a machine that has gone idle.
  const run = async () => {
    await sleep(PAUSE_MS);
    return timed(() => {
      failed ||=
        spawnSync(name, PEERS[name](picture), { env: { PATH: process.env.PATH, HOME: home }, stdio: 'ignore' })
          .status !== 0;
    });
  };
  const times = { fresh: await run(), cached: median(await repeat(3, run)) };
  rmSync(home, { recursive: true });
  return failed ? [] : times;
}

// Process 1 is the proof of being inside the namespace.
if (process.argv[1] === import.meta.filename && process.pid === 1) {
  const pictures = process.argv.slice(2);
  const results = {};
  for (const name of installed())
    results[name] = (await repeat(pictures.length, (n) => timeOne(name, pictures[n]))).flat();
  console.log(JSON.stringify(results));
}
