import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { readProc, until } from '../bench/rig.mjs';
import { isWhole, picture, soakRig, targets } from './scene.mjs';

/** A change takes about this long, so most kills land inside one. */
const LATEST_KILL_MS = 25;
const START_MS = 200;

const drafts = (rig) =>
  readdirSync(rig.home, { recursive: true }).filter((name) => /\.tinge-.*\.tmp$|\.spoilt/.test(name));
const isAlive = (pid) => /^\d+ \(.*\) [^Z]/.test(readProc(pid, 'stat'));

export async function manyKills(count) {
  const rig = await soakRig().start(1);
  const faults = [];
  const met = { mixed: 0, drafts: 0 };
  const kill = async (pids) => {
    rig.daemon.kill('SIGKILL');
    await rig.exited;
    await until(() => !pids.some(isAlive), 'the decoder to end');
  };
  await rig.change(await picture(rig, 0));

  for (let n = 1; n <= count; n++) {
    const path = await picture(rig, n);
    const pids = rig.pids();
    rig.point(path);
    await sleep(Math.random() * LATEST_KILL_MS);
    await kill(pids);
    if (!targets(rig).every(isWhole)) faults.push(`kill ${n}: a torn file`);
    if (new Set(targets(rig)).size > 1) met.mixed++;
    if (drafts(rig).length) met.drafts++;

    // Every tenth is killed once more, while it starts.
    if (n % 10 === 0) {
      rig.spawnDaemon();
      await sleep(Math.random() * START_MS);
      await kill(rig.pids());
    }
    rig.spawnDaemon();
    await until(() => rig.log.includes(`applied ${path}`), 'the job to be finished');
    if (!targets(rig).every((text) => isWhole(text) && text.startsWith(path))) faults.push(`kill ${n}: not finished`);
  }
  await sleep(500);
  faults.push(...drafts(rig).map((name) => `left behind: ${name}`));
  await rig.close();
  return {
    figures: `${count}, and ${Math.floor(count / 10)} more during a start; ${met.mixed} landed between two files, and ${met.drafts} left a temporary file`,
    faults,
  };
}
