import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { readProc, until } from '../bench/rig.mjs';
import { isWhole, picture, soakRig, targets } from './scene.mjs';

const CHANGES_PER_TERMINAL = 20;
/** Compiled code goes on piling up for a while, and then stops. */
const MEGABYTES_OF_NOISE = 3;

async function holdings(rig) {
  await sleep(3000);
  const { pid } = rig.daemon;
  const descriptors = readdirSync(`/proc/${pid}/fdinfo`);
  return {
    megabytes: Number(
      rig
        .privateMegabytes()
        .reduce((a, b) => a + b)
        .toFixed(1),
    ),
    descriptors: descriptors.length,
    watches: descriptors.flatMap((fd) => readProc(pid, `fdinfo/${fd}`).match(/^inotify/gm) ?? []).length,
    processes: rig.pids().length,
  };
}

export async function manyChanges(count) {
  const rig = await soakRig().start(3);
  const faults = [];
  let early;
  for (let n = 1; n <= count; n++) {
    if (n % CHANGES_PER_TERMINAL === 0) {
      await rig.closeTerminal([...rig.terminals][0]);
      const opened = await rig.openTerminal();
      await until(() => opened.tail.includes('\x1b]19;'), 'the new terminal');
    }
    await rig.change(await picture(rig, n), 0);
    if (!targets(rig).every(isWhole)) faults.push(`change ${n}: a torn file`);
    if (n === Math.round(count / 5)) early = await holdings(rig);
  }
  const late = await holdings(rig);
  faults.push(...JSON.parse(rig.tinge('status', '--json').stdout).errors);
  await rig.close();
  const grown = Object.keys(late).filter(
    (key) => late[key] > early[key] + (key === 'megabytes' ? MEGABYTES_OF_NOISE : 0),
  );
  const figures = Object.keys(late).map((key) => `${key} ${early[key]} -> ${late[key]}`);
  return {
    figures: `${count}, with ${Math.floor(count / CHANGES_PER_TERMINAL)} terminals; from a fifth of the way to the end: ${figures.join(', ')}`,
    faults: [...faults, ...grown.map((key) => `${key} grew`)],
  };
}
