import { createHash } from 'node:crypto';
import { median, ms, repeat, verdict } from './figures.mjs';
import { makePicture } from './pictures.mjs';
import { Rig } from './rig.mjs';

const RUNS = 12;

async function timeOf(rig, pair, kind, isFresh = false) {
  const times = await repeat(RUNS, async (n) => {
    if (isFresh) await rig.forget();
    return (await rig.change(pair[n % 2], 120))[kind];
  });
  await rig.close();
  return median(times.slice(2));
}

function withEntries(count) {
  const rig = new Rig();
  for (let n = 0; n < count; n++) {
    const name = createHash('sha1').update(`${n}`).digest('hex');
    rig.write(`.cache/tinge/v1/${name[0]}/${name.slice(1)}`, '');
  }
  return rig;
}

export async function scaling({ scratch }) {
  const pairOf = (width, height) => Promise.all([1, 2].map((seed) => makePicture(scratch, seed, width, height)));
  const small = await pairOf(64, 64);
  const grow = async (what, goal, measure) => {
    const [few, many] = [await measure(1), await measure(10)];
    verdict(`ten times the ${what}`, many / few, goal, 'x', `${ms(few)}, ${ms(many)}`);
  };
  const sized = (times) => pairOf(Math.round(3840 * times ** 0.5), Math.round(2160 * times ** 0.5));
  await grow('pixels (8 to 83 million)', 10, async (times) =>
    timeOf(await new Rig().start(), await sized(times), 'terminals', true),
  );
  await grow('templates (30 to 300)', 10, async (times) =>
    timeOf(await new Rig({ templates: 30 * times }).start(), small, 'files'),
  );
  await grow('terminals (10 to 100)', 10, async (times) =>
    timeOf(await new Rig().start(10 * times), small, 'terminals'),
  );
  // A quarter is allowed for noise.
  await grow('cache entries (2,000 to 20,000)', 1.25, async (times) =>
    timeOf(await withEntries(2000 * times).start(), small, 'terminals'),
  );
}
