import { resolve } from 'node:path';
import { TingeError } from '../../../config/messages/errors.ts';
import { xdg } from '../../../config/paths.ts';
import { askI3, i3Event } from '../../desktop/i3-ipc.ts';
import type { Session, Signal } from '../../desktop/probes/probe.ts';
import { waylandOutputs } from '../../desktop/wayland.ts';
import { leadsTo } from '../../disk/links.ts';
import { plainName } from '../../disk/plain-name.ts';
import { processEnvironment } from '../../processes/processes.ts';
import { findProgram } from '../../processes/programs.ts';
import type { Running } from '../../processes/running.ts';
import { replace } from '../calls.ts';
import type { Control, Setter } from '../setter.ts';
import { fromArguments, getopt, hasOwnWallpaper, monitorOf, ownArguments } from './command-lines.ts';

/** The options of each monitor, and under no name those for the rest. */
type Groups = Map<string | undefined, { image?: string; mode?: string; color?: string }>;

/** swaybg makes a file for its pixels at each start, here in version 1.2.1 and later, and before that in the runtime folder. */
const BUFFERS = [
  { folder: '/dev/shm', prefix: 'swaybg-' },
  { folder: xdg.runtime ?? '/nonexistent', prefix: 'sway-client-' },
];

function signals(session: Session): Signal[] {
  // Any program's use of those folders wakes the daemon, so they are watched only where swaybg has a use.
  const hasUse = session.running('swaybg').length > 0 || (findProgram('swaybg') && !hasOwnWallpaper(session));
  const socket = session.env.SWAYSOCK;
  // sway tells of `output * bg` as it starts swaybg, long before that has decoded its picture.
  const ofSway = socket ? [{ ...i3Event(socket, 'output'), early: true }] : [];
  return [...(hasUse ? BUFFERS : []), ...ofSway];
}

/** Each `--output` begins a group, and groups for the same monitor are merged. */
function groupsIn(args: string[]): Groups {
  const groups: Groups = new Map();
  let output: string | undefined;
  for (const { name, value = '' } of getopt(args, { output: 'o', image: 'i', mode: 'm', color: 'c' }).given) {
    if (name === 'output') output = monitorOf(value);
    else groups.set(output, { ...groups.get(output), [name]: value });
  }
  return groups;
}

const entriesIn = (args: string[]) =>
  [...groupsIn(args)].flatMap(([output, { image = '', color, mode }]) =>
    image || color ? { output, path: mode === 'solid_color' ? '' : image } : [],
  );

export const swaybg: Setter = { ...fromArguments('swaybg', entriesIn, { signals }), control: swaybgControl };

export async function swaybgControl(session: Session): Promise<Control | undefined> {
  // Budgie starts its own from its settings.
  if (session.is('budgie')) return undefined;
  const all = session.running('swaybg');
  const [newest] = all;
  // sway hands its own swaybg a connection.
  const isSways = ({ pid }: Running) => processEnvironment(pid).has('WAYLAND_SOCKET');
  const socket = session.env.SWAYSOCK;
  if (newest && !(socket && isSways(newest))) {
    const isOld = (one: Running) => !(socket && isSways(one));
    const restart = (groups: Groups) =>
      replace(session, newest, [argumentsFor(groups)], { isOld, failure: /Failed to load/ });
    return controlOver(session, all.filter(isOld), restart);
  }
  // Its own swaybg shows that sway is there.
  if (!socket || !(newest || (findProgram('swaybg') && (await askI3(socket, 'outputs'))))) return undefined;
  return {
    ...(await controlOver(session, all.slice(0, 1), (groups, only) => tellSway(socket, groups, only))),
    syntax: SWAY_SYNTAX,
  };
}

/** What several processes show together. They come newest first, and one for all monitors hides those before it. */
function merged(all: Running[]): Groups {
  const shown: Groups = new Map();
  for (const running of all) {
    for (const [output, { image, ...rest }] of groupsIn(ownArguments(running)))
      if (!shown.has(output) && (image || rest.color))
        shown.set(output, { ...rest, image: image && leadsTo(resolve(running.folder, image)) });
    if (shown.has(undefined)) break;
  }
  return shown;
}

async function controlOver(
  session: Session,
  running: Running[],
  apply: (groups: Groups, only?: string) => Promise<void>,
): Promise<Control> {
  const before = merged(running);
  const monitors = (await waylandOutputs(session.env)) ?? [];
  // A group for a monitor's make and model beats one for its connector.
  const groupOf = new Map(
    monitors.map(({ name, description = name }) => [name, before.has(description) ? description : name]),
  );
  const shownOn = (output: string | undefined) => {
    const group = before.get(output && groupOf.get(output));
    const path = group?.mode === 'solid_color' ? '' : (group?.image ?? '');
    return group ? [{ output, path, record: 'swaybg', at: running[0]?.startedAt ?? 0 }] : [];
  };
  return {
    shown: [undefined, ...groupOf.keys()].flatMap(shownOn),
    outputs: async () => [...groupOf.keys()],
    async show(image, output) {
      const only = output && groupOf.get(output);
      const groups = new Map(before);
      for (const name of only ? [only] : [undefined, ...before.keys()]) {
        const old = before.get(name) ?? before.get(undefined) ?? [...before.values()][0];
        groups.set(name, { ...old, image, mode: old?.image && old.mode !== 'solid_color' ? old.mode : 'fill' });
      }
      await apply(groups, only);
    },
    putBack: () => apply(before),
  };
}

const argumentsFor = (groups: Groups): string[] =>
  [...groups].flatMap(([output = '*', { image, mode, color }]) =>
    Object.entries({ o: output, i: image, m: mode, c: color }).flatMap(([flag, value]) =>
      value ? [`-${flag}`, plainName(value)] : [],
    ),
  );

/** sway reads the path as a shell would. */
const SWAY_SYNTAX = /[^\p{L}\p{N}/._+=@ -]| {2}| $/u;

/** A command for all monitors overrides those that each had. Each starts swaybg anew, so none is sent that adds nothing. */
async function tellSway(socket: string, groups: Groups, only?: string): Promise<void> {
  const wordsFor = (output: string | undefined) => {
    const { image, mode = 'fill', color = '' } = groups.get(output) ?? {};
    return image ? `"${plainName(image, SWAY_SYNTAX)}" ${mode} ${color}` : `${color || '#000000'} solid_color`;
  };
  const different = [...groups.keys()].filter((output) => wordsFor(output) !== wordsFor(undefined));
  const commands = (only ? [only] : [undefined, ...different]).map(
    (output) => `output "${output ?? '*'}" bg ${wordsFor(output)}`,
  );
  const replies = await askI3(socket, 'command', commands.join('; '));
  if (!replies?.every(({ success }) => success))
    throw new TingeError(`${replies?.at(-1)?.error ?? 'sway does not answer'}`);
}
