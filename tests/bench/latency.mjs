import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, ms, PAUSE_MS, repeat, timed, verdict } from './figures.mjs';
import { bareClient, bareDaemon } from './floors.mjs';
import { timePeers } from './peers.mjs';
import { bareDecode } from './pictures.mjs';
import { CLIENT, Rig } from './rig.mjs';

const ROUNDS = 5;
const COMMAND_RUNS = 81;
const APPS = 30;

export const allowance = (decode) => 1.25 * decode + 10;

/** The median time to the terminal for each picture, over some rounds through all of them. */
async function changes(rig, pictures, before = () => {}) {
  const rounds = await repeat(ROUNDS, async () => {
    await before();
    return repeat(pictures.length, async (n) => (await rig.change(pictures[n])).terminals);
  });
  return pictures.map((_, n) => median(rounds.map((round) => round[n])));
}

export async function pictureLatency({ pictures, withPeers }) {
  const rig = await new Rig().start();
  const forget = () => rig.forget();
  // Each decode stands beside its change and follows the same pause, so that both meet the machine in one state.
  const pairs = await repeat(ROUNDS, async () => {
    await forget();
    return repeat(pictures.length, async (n) => {
      const { terminals } = await rig.change(pictures[n]);
      await sleep(PAUSE_MS);
      return [await timed(() => bareDecode(pictures[n])), terminals];
    });
  });
  const [decodes, fresh] = [0, 1].map((column) =>
    pictures.map((_, n) => median(pairs.map((round) => round[n][column]))),
  );
  const seen = await changes(rig, pictures);
  const prefetched = await changes(rig, pictures, async () => {
    await forget();
    rig.tinge('prefetch', dirname(pictures[0]));
  });
  await rig.close();
  for (const [n, picture] of pictures.entries()) {
    const size = `${(statSync(picture).size / 1e6).toFixed(1)} MB`;
    console.log(
      `        ${basename(picture)} (${size}): decode ${ms(decodes[n])}, new ${ms(fresh[n])}, seen ${ms(seen[n])}`,
    );
  }
  const share = median(fresh.map((time, n) => time / allowance(decodes[n])));
  verdict('new picture / (1.25 decode + 10 ms)', share, 1, 'x', `${ms(median(fresh))}, decode ${ms(median(decodes))}`);

  console.log(`        a bare watcher in Node, which writes fixed bytes: ${ms(await bareDaemon(pictures[0]))}`);
  const { peers, left } = withPeers ? timePeers(pictures) : { peers: {}, left: 'not asked for' };
  const runs = Object.entries(peers).filter(([, times]) => times.length > 0);
  const of = (times, kind) => median(times.map((time) => time[kind]));
  for (const [name, times] of runs)
    console.log(
      `        ${name}: new ${ms(of(times, 'fresh'))}, cached ${ms(of(times, 'cached'))} (${times.length} pictures)`,
    );
  if (runs.length === 0)
    return console.log(`        seen ${ms(median(seen))}, prefetched ${ms(median(prefetched))}; no peers: ${left}`);
  const fastest = (kind) => Math.min(...runs.map(([, times]) => of(times, kind)));
  verdict('new picture / fastest peer', median(fresh) / fastest('fresh'), 0.5, 'x');
  verdict("seen picture / fastest peer's cached run", median(seen) / fastest('cached'), 1, 'x', ms(median(seen)));
  verdict(
    "prefetched / fastest peer's cached run",
    median(prefetched) / fastest('cached'),
    1,
    'x',
    ms(median(prefetched)),
  );
}

export async function commandLatency({ pictures }) {
  const rig = await new Rig().start();
  for (const picture of pictures.slice(0, 2)) rig.tinge('run', picture);
  // In turn, so that a drift in the machine's speed meets all three alike.
  const rounds = Array.from({ length: COMMAND_RUNS }, (_, n) => [
    ['-e', '0'],
    [CLIENT, 'status'],
    [CLIENT, 'run', pictures[n % 2]],
    bareClient(rig.at('run/tinge/socket')),
  ]);
  const timer = resolve(import.meta.dirname, 'time-commands.mjs');
  const runs = JSON.parse(execFileSync(process.execPath, [timer, JSON.stringify(rounds)], { env: rig.env }));
  await rig.close();
  const [node, status, run, bare] = [0, 1, 2, 3].map((column) => median(runs.map((row) => row[column])));
  console.log(`        a bare socket client in Node: ${ms(bare)}, ${(bare / node).toFixed(2)}x`);
  verdict('tinge status / node -e 0', status / node, 1.25, 'x', `${ms(status)}, node ${ms(node)}`);
  verdict('tinge run on a seen picture / node -e 0', run / node, 1.5, 'x', ms(run));
}

export async function manyApps({ pictures }) {
  const unusual = ['pywal', 'wallust', 'windows-terminal'];
  const apps = readdirSync(resolve(import.meta.dirname, '../../templates')).filter((name) => !unusual.includes(name));
  const rigs = await repeat(2, (n) =>
    new Rig({ settings: `apps = ${JSON.stringify(apps.slice(0, n ? APPS : 1))}`, templates: 0 }).start(20),
  );
  const runs = await repeat(24, (n) => repeat(2, (which) => rigs[which].change(pictures[n % 2], 150)));
  for (const rig of rigs) await rig.close();
  const of = (which, kind) => median(runs.slice(2).map((pair) => pair[which][kind]));
  const [one, many] = [of(0, 'terminals'), of(1, 'terminals')];
  // Less than a millisecond is the scheduler's doing.
  verdict(`20 terminals: ${APPS} apps - 1 app`, many - one, 1, 'ms', `${ms(many)}, ${ms(one)}`);
  verdict(`all files of ${APPS} apps - terminals`, of(1, 'files') - many, 50, 'ms');
}
