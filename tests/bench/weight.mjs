import { appendFileSync, copyFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, ms, repeat, timed, verdict } from './figures.mjs';
import { APPS, allowance, writeDesign } from './latency.mjs';
import { bareDecode } from './pictures.mjs';
import { Rig } from './rig.mjs';

const CHANGES = 200;
const REST_MS = 60_000;
/** V8 and libvips each tidy up once, some seconds after work. */
const SETTLE_MS = 25_000;

export async function weight({ pictures, withRest }) {
  const rig = await new Rig({ settings: `apps = ${JSON.stringify(APPS)}` }).start();
  await rig.change(pictures[0]);
  rig.tinge('adopt', '--yes', ...writeDesign(rig, 20));
  // Bytes after its end make a picture new to the cache.
  const newPicture = (n) => {
    const path = rig.at(`${n % 4}.picture`);
    copyFileSync(pictures[n % pictures.length], path);
    appendFileSync(path, `${n}`);
    return path;
  };
  await repeat(CHANGES, (n) => rig.change(newPicture(n), 25));
  const total = () => rig.privateMegabytes().reduce((a, b) => a + b);
  await sleep(2000);
  console.log(`        private memory 2 s after ${CHANGES} new pictures: ${total().toFixed(1)} MB`);
  await sleep(SETTLE_MS);
  const each = rig.privateMegabytes().map((megabytes) => megabytes.toFixed(1));
  verdict('the same at rest', total(), 55, 'MB', each.join(' + '));
  console.log(`        resident: ${rig.residentMegabytes().map(Math.round).join(' + ')} MB`);

  if (withRest) {
    const decodes = await repeat(5, () => timed(() => bareDecode(pictures[CHANGES % pictures.length])));
    const next = newPicture(CHANGES);
    await sleep(2000);
    const before = rig.wakeUps();
    await sleep(REST_MS);
    const woken = [...rig.wakeUps()].reduce((total, [thread, count]) => total + count - (before.get(thread) ?? 0), 0);
    verdict('wake-ups in a minute at rest', woken, 0, '');
    const { terminals } = await rig.change(next);
    verdict(
      'first new picture after it / its allowance',
      terminals / allowance(median(decodes)),
      1,
      'x',
      ms(terminals),
    );
  }
  await rig.close();
}
