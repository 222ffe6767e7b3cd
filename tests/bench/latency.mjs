import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatHex } from 'culori';
import { median, ms, PAUSE_MS, repeat, TIDIED_MS, timed, verdict } from './figures.mjs';
import { bareClient, bareDaemon } from './floors.mjs';
import { timePeers } from './peers.mjs';
import { bareDecode, makeQuickJpeg } from './pictures.mjs';
import { CLIENT, Rig, until } from './rig.mjs';

const ROUNDS = 5;
const COMMAND_RUNS = 81;
/** All but the one that needs Windows. */
const appsIn = (clone) => readdirSync(resolve(clone, 'templates')).filter((name) => name !== 'windows-terminal');
export const APPS = appsIn(resolve(import.meta.dirname, '../..'));

export const allowance = (decode) => 1.25 * decode + 10;

/** The median time to the terminal for each picture, over some rounds through all of them. */
async function changes(rig, pictures) {
  const rounds = await repeat(ROUNDS, () =>
    repeat(pictures.length, async (n) => (await rig.change(pictures[n])).terminals),
  );
  return pictures.map((_, n) => median(rounds.map((round) => round[n])));
}

/** Two pictures of a folder are shown, and then the others, which nobody has asked it to sample. */
async function nextInFolder(pictures) {
  const rig = await new Rig({ wallpaper: '' }).start();
  const copies = pictures.map((picture, n) => rig.write(`walls/${n}${extname(picture)}`, readFileSync(picture)));
  for (const picture of copies.slice(0, 2)) await rig.change(picture);
  await until(() => rig.log.includes('ahead of time'), 'the sampling');
  const times = await repeat(copies.length - 2, async (n) => (await rig.change(copies[n + 2])).terminals);
  await rig.close();
  return times;
}

export async function pictureLatency({ pictures: given, scratch, withPeers }) {
  const quick = await repeat(2, (n) => makeQuickJpeg(scratch, n));
  const pictures = [...given, ...quick];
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
  // Before and after the peers, so that a drift in the machine's speed meets both alike.
  const seenBefore = await changes(rig, pictures);
  const { peers, left } = withPeers ? timePeers(pictures) : { peers: {}, left: 'not asked for' };
  const seen = (await changes(rig, pictures)).map((time, n) => (time + seenBefore[n]) / 2);
  const rested = await repeat(ROUNDS, async (n) => {
    await forget();
    return (await rig.change(quick[n % 2], TIDIED_MS)).terminals;
  });
  await rig.close();
  for (const [n, picture] of pictures.entries()) {
    const size = `${(statSync(picture).size / 1e6).toFixed(1)} MB`;
    console.log(
      `        ${basename(picture)} (${size}): decode ${ms(decodes[n])}, new ${ms(fresh[n])}, seen ${ms(seen[n])}`,
    );
  }
  for (const [what, indices] of [
    ['new picture', [...given.keys()]],
    ['new quick JPEG', quick.map((_, n) => given.length + n)],
  ]) {
    const of = (times) => ms(median(indices.map((n) => times[n])));
    const share = median(indices.map((n) => fresh[n] / allowance(decodes[n])));
    verdict(`${what} / (1.25 decode + 10 ms)`, share, 1, 'x', `${of(fresh)}, decode ${of(decodes)}`);
  }
  const quickDecode = median(decodes.slice(given.length));
  verdict('the same after a rest', median(rested) / allowance(quickDecode), 1, 'x', ms(median(rested)));
  const next = await nextInFolder(pictures);
  verdict(
    'next picture of the folder / its decode',
    median(next.map((time, n) => time / decodes[n + 2])),
    0.3,
    'x',
    ms(median(next)),
  );

  console.log(`        a bare watcher in Node, which writes fixed bytes: ${ms(await bareDaemon(pictures[0]))}`);
  const runs = Object.entries(peers).filter(([, times]) => times.length > 0);
  const of = (times, kind) => median(times.map((time) => time[kind]));
  for (const [name, times] of runs)
    console.log(
      `        ${name}: new ${ms(of(times, 'fresh'))}, cached ${ms(of(times, 'cached'))} (${times.length} pictures)`,
    );
  if (runs.length === 0) return console.log(`        seen ${ms(median(seen))}; no peers: ${left}`);
  const fastest = (kind) => Math.min(...runs.map(([, times]) => of(times, kind)));
  verdict('new picture / fastest peer', median(fresh) / fastest('fresh'), 0.5, 'x');
  verdict("seen picture / fastest peer's cached run", median(seen) / fastest('cached'), 1, 'x', ms(median(seen)));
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
  verdict('tinge status / node -e 0', status / node, 1.5, 'x', `${ms(status)}, node ${ms(node)}`);
  console.log(`        tinge run on a seen picture: ${ms(run)}, ${(run / node).toFixed(2)}x`);
}

export async function manyApps({ pictures }) {
  const rigs = await repeat(2, (n) =>
    new Rig({ settings: `apps = ${JSON.stringify(n ? APPS : APPS.slice(0, 1))}`, templates: 0 }).start(20),
  );
  const runs = await repeat(24, (n) => repeat(2, (which) => rigs[which].change(pictures[n % 2], 150)));
  const rested = await repeat(ROUNDS, (n) => rigs[1].change(pictures[n % 2], TIDIED_MS));
  for (const rig of rigs) await rig.close();
  const of = (which, kind) => median(runs.slice(2).map((pair) => pair[which][kind]));
  const [one, many] = [of(0, 'terminals'), of(1, 'terminals')];
  // Less than a millisecond is the scheduler's doing.
  verdict(`20 terminals: ${APPS.length} apps - 1 app`, many - one, 1, 'ms', `${ms(many)}, ${ms(one)}`);
  verdict(`all files of ${APPS.length} apps - terminals`, of(1, 'files') - many, 1.2 * APPS.length, 'ms');
  verdict('the same after a rest', median(rested.map((run) => run.files - run.terminals)), 1.2 * APPS.length, 'ms');
}

/** The apps of an earlier release, in that release and in this one by turns. */
export async function againstBase({ pictures, base }) {
  if (!base) return console.log('        no --base to compare with');
  const apps = appsIn(base).filter((name) => APPS.includes(name));
  const rigs = await repeat(2, (n) =>
    new Rig({
      settings: `apps = ${JSON.stringify(apps)}`,
      templates: 0,
      ...(n === 0 && { dist: resolve(base, 'dist') }),
    }).start(),
  );
  const runs = await repeat(2 + 3 * ROUNDS, (n) =>
    repeat(2, (which) => rigs[which].change(pictures[n % 2], TIDIED_MS)),
  );
  for (const rig of rigs) await rig.close();
  const [before, now] = [0, 1].map((which) => median(runs.slice(2).map((pair) => pair[which].files)));
  verdict(
    `files of ${apps.length} apps after a rest / the base's`,
    now / before,
    0.5,
    'x',
    `${ms(now)}, ${ms(before)}`,
  );
}

/** Style sheets of one design, with 40 colours each out of 60. */
export function writeDesign(rig, count) {
  const colorOf = (n) => formatHex({ mode: 'oklch', l: 0.2 + (n % 12) * 0.06, c: n % 5 ? 0.02 : 0.11, h: n * 47 });
  return Array.from({ length: count }, (_, file) => {
    const rule = (n) => `.r${n} { ${n % 12 < 5 ? 'background' : 'color'}: ${colorOf(n % 60)}; margin: ${n}px; }\n`;
    return rig.write(`.config/own${file}/style.css`, Array.from({ length: 40 }, (_, n) => rule(file + n)).join(''));
  });
}

export async function adoptedFiles({ pictures }) {
  const rigs = await repeat(3, () => new Rig().start());
  for (const rig of rigs) await rig.change(pictures[0]);
  rigs[1].tinge('adopt', '--yes', ...writeDesign(rigs[1], 20));
  writeDesign(rigs[2], 50);
  const start = performance.now();
  const { stderr } = rigs[2].tinge('adopt', '--yes');
  if (!stderr.includes('adopted 50 files')) throw new Error(stderr);
  verdict('finding and adopting 50 files', performance.now() - start, 2000, 'ms');
  await rigs.pop().close();
  const runs = await repeat(24, (n) => repeat(2, (which) => rigs[which].change(pictures[(n + 1) % 2], 150)));
  const rested = await repeat(ROUNDS, (n) =>
    repeat(2, (which) => rigs[which].change(pictures[(n + 1) % 2], TIDIED_MS)),
  );
  const unseen = await repeat(2 * ROUNDS, (n) =>
    repeat(2, async (which) => {
      await rigs[which].forget('tinge/renderings');
      return rigs[which].change(pictures[n % 2], 150);
    }),
  );
  for (const rig of rigs) await rig.close();
  const added = (pairs, kind) =>
    median(pairs.map((pair) => pair[1][kind])) - median(pairs.map((pair) => pair[0][kind]));
  verdict('a terminal: 20 adopted files - none', added(runs, 'terminals'), 1, 'ms');
  verdict('all files: 20 adopted files - none', added(runs, 'files'), 15, 'ms');
  verdict('the same after a rest', added(rested, 'files'), 15, 'ms');
  verdict('the same for a new scheme', added(unseen, 'files'), 15, 'ms');
}
