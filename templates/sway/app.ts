import { TingeError } from '../../config/messages/errors.ts';
import type { Change, Terms } from '../../daemon/apps/changes.ts';
import type { AppCode, Occasion, Rendering } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { givingWay } from '../../daemon/apps/own-design.ts';
import { asWord } from '../../daemon/apps/quoting.ts';
import { contentOf } from '../../daemon/apps/search.ts';
import { askI3 } from '../../daemon/desktop/i3-ipc.ts';
import { processEnvironment } from '../../daemon/processes/processes.ts';
import { runningPrograms } from '../../daemon/processes/running.ts';
import { classOf } from '../i3/app.ts';
import { colorCommands } from './commands.ts';

const CONFIGS = ['~/.sway/config', '$XDG_CONFIG_HOME/sway/config'];
const terms: Terms = {
  defaults: ['/etc/sway/config', '/usr/local/etc/sway/config'],
  fresh: false,
  check: ['env', 'WLR_BACKENDS=headless', 'WLR_RENDERER=pixman', 'sway', '--validate', '-c'],
  hides: ['~/.i3/config', '$XDG_CONFIG_HOME/i3/config'],
};

const isRunning = async ({ ask, env }: Occasion) => env.SWAYSOCK && (await ask('swaymsg', ['-t', 'get_version']));

const barsOf = async (socket?: string) => (socket && (await askI3<string>(socket, 'bars'))) || [];

/** Nothing where sway does not answer. */
const tell = async (socket: string | undefined, commands: string[]) =>
  socket ? askI3(socket, 'command', commands.join(';') || 'nop') : undefined;

const configsOf = (found: Installation, running?: Rendering['running']) =>
  found.configs(CONFIGS, { options: ['-c', '--config'], usual: CONFIGS[1], running });

const BAR_COLOR = /^\s*(?:bar \S+ colors )?(background|statusline|separator|\w+_workspace|binding_mode)\s/;
const keyOf = (line: string) => classOf(line) ?? line.match(BAR_COLOR)?.[1];

function linesWith(found: Installation, line: string): Change[] {
  // scroll is a fork with a config of its own.
  const ofScroll = found.line(['~/.scroll/config', '$XDG_CONFIG_HOME/scroll/config'], line, { optional: true });
  return [...configsOf(found).map((config) => found.line(config, line, terms)), ofScroll];
}

/** The commands that set what sway's own swaybg shows. A name that sway would take apart is left out. */
function wallpaperCommands(): string[] {
  const own = runningPrograms(['swaybg']).filter(({ pid }) => processEnvironment(pid).has('WAYLAND_SOCKET'));
  const groups = own.flatMap(({ args }) => [...args.join('\0').matchAll(/-o\0([^\0]*)\0-i\0([^\0]*)\0-m\0(\w+)/g)]);
  return groups.flatMap(([, output, image = '', mode]) =>
    /["'`$\\;,]/.test(image) ? [] : `output "${output}" bg "${image}" ${mode}`,
  );
}

export default {
  wire: (found) => [
    linesWith(found, `include ${asWord(found.target)}`),
    found.design(configsOf(found), terms.defaults),
  ],
  revise: (rendered, rendering) =>
    givingWay(rendered, rendering, {
      files: configsOf(rendering.found, rendering.running),
      stock: terms.defaults,
      keyOf,
      groundOf: (key) => key === 'statusline' && 'background',
    }),
  retired: (found) => [found.target.includes("'") && linesWith(found, `include '${found.target}'`)],

  // The file's lines go as commands, since `swaymsg reload` would put back the wallpaper of the config.
  async reload({ env: { SWAYSOCK: socket }, target, run }) {
    const text = contentOf(target).replaceAll('\\\n', '');
    const barColors = text.match(/(?<=bar % )colors [^;']*/g) ?? [];
    const commandsFor = (bars: string[]) => bars.flatMap((bar) => barColors.map((colors) => `bar "${bar}" ${colors}`));
    const answers = await Promise.all([
      tell(socket, text.match(/^client\..*/gm) ?? []),
      barsOf(socket).then((bars) => (bars.length > 0 ? tell(socket, commandsFor(bars)) : [])),
    ]);
    const refusal = answers.flat().find((reply) => reply && !reply.success);
    if (refusal) throw new TingeError(`sway refused its colours: ${refusal.error}`);
    // The user's copy of the template may run more.
    const script = text.match(/(?<=^exec_always )(?!swaymsg -rt get_bar_config ).*/gm)?.join('\n');
    if (answers[0] && script) await run('sh', [], { input: script });
  },
  async reloadAdopted({ found, env: { SWAYSOCK: socket } }) {
    const lines = found.lines(configsOf(found)).map(({ text }) => text);
    await tell(socket, colorCommands(lines, await barsOf(socket)));
  },
  // Only a reload brings the config's colours back. The wallpaper that sway shows now is then set again.
  async revert(occasion) {
    if (!(await isRunning(occasion))) return;
    for (const command of ['reload', ...wallpaperCommands()]) await occasion.ask('swaymsg', ['-q', command]);
  },
} satisfies AppCode;
