import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { causeOf } from '../../config/messages/errors.ts';
import { plainName } from '../../daemon/disk/plain-name.ts';
import { endsWithin } from '../../daemon/processes/ends-within.ts';
import { findProgram } from '../../daemon/processes/programs.ts';
import { warn } from '../cli/print.ts';

interface Setter {
  program: string;
  /** Whether it suits the running session. One that does is tried first. */
  suits: boolean;
  calls(picture: string): string[][];
}

const { env } = process;
const desktop = (name: RegExp) => name.test(env.XDG_CURRENT_DESKTOP ?? env.DESKTOP_SESSION ?? '');
const wayland = Boolean(env.WAYLAND_DISPLAY);
const uri = (picture: string) => pathToFileURL(picture).href;
/** One that is never tried in a session that it does not suit. */
const only = (program: string, suits: unknown, calls: Setter['calls']): Setter[] =>
  suits ? [{ program, suits: true, calls }] : [];
const gsettings = (name: RegExp, schema: string, keys: string[], value = uri) =>
  only('gsettings', desktop(name), (picture) => keys.map((key) => ['set', schema, key, value(picture)]));
const plain = (program: string, suits: boolean, ...args: string[]): Setter => ({
  program,
  suits,
  calls: (picture) => [[...args, picture]],
});

const SETTERS = [
  gsettings(/cinnamon/i, 'org.cinnamon.desktop.background', ['picture-uri']),
  gsettings(/mate/i, 'org.mate.background', ['picture-filename'], (picture) => picture),
  gsettings(/gnome|unity|budgie/i, 'org.gnome.desktop.background', ['picture-uri', 'picture-uri-dark']),
  only('plasma-apply-wallpaperimage', desktop(/kde|plasma/i), (picture) => [[picture]]),
  only('xfconf-query', desktop(/xfce|xubuntu/i), xfceCalls),
  plain('awww', wayland, 'img'),
  plain('swww', wayland, 'img'),
  only('swaymsg', env.SWAYSOCK, (picture) => [[`output * bg ${JSON.stringify(picture)} fill`]]),
  only('hyprctl', env.HYPRLAND_INSTANCE_SIGNATURE && findProgram('hyprpaper'), (picture) => [
    ['hyprpaper', 'preload', picture],
    ['hyprpaper', 'wallpaper', `,${picture}`],
  ]),
  plain('swaybg', wayland, '-m', 'fill', '-i'),
  plain('wbg', wayland),
  plain('feh', !wayland, '--bg-fill'),
  plain('xwallpaper', !wayland, '--zoom'),
  plain('hsetroot', !wayland, '-fill'),
  plain('nitrogen', !wayland, '--save', '--set-zoom-fill'),
  plain('bgs', !wayland, '-z'),
  plain('habak', !wayland, '-mS'),
].flat();

/** Xfce has a property for each monitor and workspace. */
function xfceCalls(picture: string): string[][] {
  const channel = ['--channel', 'xfce4-desktop'];
  const { stdout } = spawnSync('xfconf-query', [...channel, '--list'], { encoding: 'utf8', timeout: PATIENCE_MS });
  const properties = stdout?.match(/^\/backdrop\/.*\/(last-image|image-path)$/gm) ?? [];
  return properties.map((property) => [...channel, '--property', property, '--set', picture]);
}

/** Some setters stay running to show the picture. One that has not failed by now has worked. */
const PATIENCE_MS = 1500;

export async function setWallpaper(picture: string, onFailure = warn): Promise<boolean> {
  const found = SETTERS.filter(({ program }) => findProgram(program));
  const errors: string[] = [];
  for (const { program, calls } of found.sort((a, b) => Number(b.suits) - Number(a.suits))) {
    // Versions differ in which of the calls they know, so one that works is enough.
    const outcomes: (string | undefined)[] = [];
    for (const args of calls(plainName(picture))) outcomes.push(await call(program, args));
    if (outcomes.includes(undefined)) return true;
    errors.push(`${program} ${outcomes[0] ?? 'lists no desktop'}`);
  }
  onFailure(`the wallpaper is not set: ${errors.join('; ') || 'no setter such as feh or swww is on PATH'}`);
  return false;
}

/** Gives the cause where it fails. */
async function call(program: string, args: string[]): Promise<string | undefined> {
  const child = spawn(program, args, { stdio: 'ignore', detached: true });
  child.unref();
  const ended = once(child, 'exit').then(([code]) => (code ? `failed with status ${code}` : undefined), causeOf);
  return (await endsWithin(ended, PATIENCE_MS)) ? ended : undefined;
}
