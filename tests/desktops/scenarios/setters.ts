// The setters, beside those of the desktops.
import type { Lab } from '../guest/lab.ts';
import { Program } from '../guest/program.ts';
import type { Scenario } from '../guest/scenario.ts';
import { type Setter, trySetter } from '../guest/setter.ts';
import { pictureAt, startDaemon } from '../guest/tinge.ts';
import { sway } from '../sessions/sway.ts';
import { onX11 } from '../sessions/x11.ts';

type Start = (lab: Lab) => Setter | Promise<Setter>;

function onBareX(name: string, source: string, setter: Start, packages: string[] = []): Scenario {
  return {
    session: onX11(['feh']),
    packages,
    tries: { setters: { [name]: source } },
    async run(lab) {
      await startDaemon(lab);
      lab.start('xterm');
      await trySetter(lab, await setter(lab));
    },
  };
}

function onSway(name: string, source: string, setter: Start, packages: string[]): Scenario {
  return {
    session: sway,
    packages,
    tries: { setters: { [name]: source } },
    async run(lab) {
      await startDaemon(lab);
      await lab.run('swaymsg', 'gaps inner all set 80; gaps inner 80');
      lab.start('foot');
      await trySetter(lab, await setter(lab));
    },
  };
}

async function swww(lab: Lab): Promise<Setter> {
  await lab.export({ SWWW_TRANSITION: 'none' });
  const start = () => lab.start('swww-daemon');
  start();
  return {
    set: (path) => lab.untilSucceeds('swww', 'img', path),
    resident: { name: 'swww-daemon', start },
  };
}

async function wpaperd(lab: Lab): Promise<Setter> {
  const config = `[default]\npath = "${pictureAt(lab, 'green')}"\nmode = "tile"\ntransition-time = 1\n`;
  lab.write('.config/wpaperd/config.toml', config);
  const start = () => lab.start('wpaperd');
  start();
  // Until it knows the monitor, it accepts a picture and drops it.
  await lab.untilSucceeds('test', '-L', lab.at('.local/state/wpaperd/wallpapers/HEADLESS-1'));
  return { set: (path) => lab.untilSucceeds('wpaperctl', 'set', path), resident: { name: 'wpaperd', start } };
}

function waypaper(lab: Lab): Setter {
  lab.write('.config/waypaper/config.ini', '[Settings]\nbackend = swaybg\nfill = tile\n');
  // The swaybg that it starts must not hold the lab's pipes.
  return { set: (path) => lab.run('sh', '-c', 'waypaper --wallpaper "$0" >/dev/null 2>&1', path) };
}

/** It sets the picture with feh, and is told to leave the terminals to tinge. */
const pywal = (lab: Lab): Setter => ({ set: (path) => lab.run('wal', '-qste', '-i', path) });

/** pcmanfm-qt 2.4 deadlocks at some of its starts, with or without tinge, and is then started again. */
const HUNG_MS = 6000;

/** A file manager that draws the desktop, and is told of a new picture by a second copy of itself. */
function fileManager(lab: Lab, name: string, mode: string): Setter {
  let starting: { program: Program; since: number } | undefined;
  function start() {
    starting = { program: lab.start(name, '--desktop'), since: Date.now() };
  }
  async function isUp() {
    const { ok } = await lab.attempt('xdotool', 'search', '--onlyvisible', '--name', '^pcmanfm');
    if (ok) starting = undefined;
    else if (starting && Date.now() - starting.since > HUNG_MS) {
      starting.program.signal('SIGKILL');
      start();
    }
    return ok;
  }
  start();
  async function set(path: string) {
    await lab.until('its desktop shows', isUp);
    await lab.run(name, `--set-wallpaper=${path}`, `--wallpaper-mode=${mode}`);
    await lab.run('xdotool', 'search', '--class', 'xterm', 'windowraise');
  }
  return { set, resident: { name, start } };
}

export default {
  feh: onBareX('feh', 'feh', (lab) => ({ set: (path) => lab.run('feh', '--bg-tile', path) })),
  xwallpaper: onBareX('xwallpaper', 'xwallpaper', (lab) => {
    async function set(path: string) {
      for (const old of Program.named('xwallpaper')) await lab.stop(old);
      lab.start('xwallpaper', '--daemon', '--tile', path);
    }
    return { set, resident: { name: 'xwallpaper', start: () => set(pictureAt(lab, 'green')), isReplaced: true } };
  }),
  pcmanfm: onBareX('pcmanfm', 'pcmanfm', (lab) => fileManager(lab, 'pcmanfm', 'center')),
  lxqt: onBareX('lxqt', 'pcmanfm-qt', (lab) => fileManager(lab, 'pcmanfm-qt', 'tile')),
  swww: onSway('swww', 'checkout:swww', swww, ['liblz4-dev', 'libwayland-dev', 'wayland-protocols']),
  wpaperd: onSway('wpaperd', 'checkout:wpaperd', wpaperd, ['libwayland-dev', 'libegl-dev']),
  waypaper: onSway('waypaper', 'pypi:waypaper', waypaper, [
    'python3-gi',
    'gir1.2-gtk-3.0',
    'python3-pil',
    'python3-numpy',
  ]),
  pywal: onBareX('pywal', 'pypi:pywal16', pywal, ['imagemagick']),
  variety: onBareX('variety', 'variety', async (lab) => {
    lab.write('.config/variety/.firstrun', '');
    const script = lab.write('set', '#!/bin/sh\nexec feh --no-fehbg --bg-fill "$1"\n', 0o755);
    lab.write('.config/variety/variety.conf', `change_enabled = False\nset_wallpaper_script = ${script}\n`);
    lab.start('variety');
    await lab.run('gdbus', 'wait', '--session', 'com.peterlevi.Variety');
    return { set: (path) => lab.run('variety', '--set', path) };
  }),
};
