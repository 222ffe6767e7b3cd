import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTerminal } from '../guest/app.ts';
import type { Lab } from '../guest/lab.ts';
import { drawLandscapes } from '../guest/landscapes.ts';
import { INSIDE, RUNTIME } from '../guest/places.ts';
import type { Scenario } from '../guest/scenario.ts';
import { measureSpeed, median } from '../guest/speed.ts';
import { pictureAt, startDaemon } from '../guest/tinge.ts';
import cinnamon from './desktops/cinnamon.ts';
import gnome from './desktops/gnome.ts';
import hyprland from './desktops/hyprland.ts';
import mate from './desktops/mate.ts';
import plasma from './desktops/plasma.ts';
import sway from './desktops/sway.ts';
import xfce from './desktops/xfce.ts';

function speed(
  { session, tries }: Scenario,
  painter: string,
  command: (path: string) => string[],
  prepare?: (lab: Lab) => Promise<() => number>,
): Scenario {
  return {
    session,
    packages: Object.values(tries?.setters ?? {}),
    async run(lab) {
      const drawnAt = await prepare?.(lab);
      await measureSpeed(lab, await startDaemon(lab), painter, command, drawnAt);
    },
  };
}

const gsettings =
  (schema: string, key: string, scheme = 'file://') =>
  (path: string) => ['gsettings', 'set', schema, key, scheme + path];
const BACKDROP = [
  '-c',
  'xfce4-desktop',
  '-p',
  '/backdrop/screen0/monitorscreen/workspace0/last-image',
  '-n',
  '-t',
  'string',
];

/** Gives a clock of when Hyprland last showed a new layer of hyprpaper's. */
async function startHyprpaper(lab: Lab): Promise<() => number> {
  lab.write('.config/hypr/hyprpaper.conf', 'splash = false\n');
  lab.start('hyprpaper');
  await lab.untilSucceeds('hyprctl', 'hyprpaper', 'wallpaper', `,${pictureAt(lab, 'green')}`);
  let drawnAt = 0;
  connect(join(RUNTIME, 'hypr', `${process.env.HYPRLAND_INSTANCE_SIGNATURE}`, '.socket2.sock')).on('data', (events) => {
    if (events.includes('openlayer>>hyprpaper')) drawnAt = performance.now();
  });
  return () => drawnAt;
}

/** Loaded into the daemon. It notes when each signal is sent and each program has started, and writes that down later. */
const NOTE_RELOADS = `
const { kill } = process;
const note = (what, at = Date.now()) => setTimeout(() => require('fs').appendFileSync(process.env.HOME + '/sent', at + ' ' + what + '\\n'), 500);
process.kill = (pid, signal) => { kill(pid, signal); note(signal); return true; };
require('diagnostics_channel').subscribe('child_process', ({ process: child }) => {
  const { spawn } = child;
  child.spawn = (options) => { const result = spawn.call(child, options); note(options.args.join(' ')); return result; };
});`;
const RELOADS = /^\d+(?= .*(SIGUSR2|makoctl|source-file))/gm;

/** From `tinge wallpaper next` to the last reload: a signal each for waybar and btop, and a command for mako and tmux. */
const next: Scenario = {
  session: sway.session,
  packages: ['waybar', 'mako-notifier', 'tmux', 'btop'],
  async run(lab) {
    await drawLandscapes(lab, 'walls');
    await lab.run('swaymsg', `output * bg ${lab.at('walls/dusk.jpg')} fill`);
    lab.start('env', `NODE_OPTIONS=--require=${lab.write('note.cjs', NOTE_RELOADS)}`, 'tinged');
    await lab.untilSucceeds('tinge', 'status');
    await lab.run('tinge', 'apps', 'enable', 'sway', 'waybar', 'mako', 'foot', 'tmux', 'btop', 'fuzzel', 'kitty');
    for (const program of ['waybar', 'mako']) lab.start(program);
    inTerminal(lab, 'tmux', 'new-session', 'btop');
    const runs: number[] = [];
    // Until programs are 15 seconds old, their signals wait.
    for (let change = 0; change < 27; change++) {
      await sleep(2000);
      let began = Date.now();
      await lab.run('node', '-e', '0');
      const node = Date.now() - began;
      await sleep(250);
      began = Date.now();
      await lab.run('tinge', 'wallpaper', 'next');
      const sent = () =>
        lab
          .read('sent')
          .match(RELOADS)
          ?.map(Number)
          .filter((at) => at > began) ?? [];
      await lab.until('four apps are reloaded', () => sent().length >= 4);
      runs.push(Math.max(...sent()) - began - node);
    }
    lab.log(`${runs}`);
    writeFileSync(
      join(INSIDE.results, 'figures'),
      `the last reload is sent ${median(runs.slice(6))} ms beyond Node's own start`,
    );
  },
};

export default {
  next,
  sway: speed(sway, 'swaybg', (path) => ['swaymsg', `output * bg ${path} fill`]),
  hyprland: speed(hyprland, 'hyprpaper', (path) => ['hyprctl', 'hyprpaper', 'wallpaper', `,${path}`], startHyprpaper),
  gnome: speed(gnome, 'gnome-shell', gsettings('org.gnome.desktop.background', 'picture-uri')),
  plasma: speed(plasma, 'plasmashell', (path) => ['plasma-apply-wallpaperimage', path]),
  xfce: speed(xfce, 'xfdesktop', (path) => ['xfconf-query', ...BACKDROP, '-s', path]),
  cinnamon: speed(cinnamon, 'cinnamon', gsettings('org.cinnamon.desktop.background', 'picture-uri')),
  mate: speed(mate, 'mate-settings-daemon', gsettings('org.mate.background', 'picture-filename', '')),
};
