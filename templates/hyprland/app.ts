import { join } from 'node:path';
import type { AppCode } from '../../daemon/apps/contract.ts';
import { asWord, fromHome, quoted } from '../../daemon/apps/quoting.ts';
import { obstacle, variable } from '../../daemon/apps/search.ts';
import { sendOwnColors, withOwnColors } from './own-colors.ts';

const script = (folder: string) => join(folder, 'tinge.sh');

export default {
  watchesFile: true,
  edition: ({ isBefore }) =>
    isBefore('0.57') && {
      note: 'For variables such as $tinge_accent, source hypr/tinge.conf; Hyprland then reloads, and runs its exec lines, at each change.',
    },

  // Not `require` or `source`: Hyprland reloads when such a file changes, and an exec line could then undo the wallpaper.
  // Neither config is ever made, since Hyprland writes its default one at its first start.
  wire(found) {
    const add = (name: string, line: string, formerly?: string) =>
      found.line(`$XDG_CONFIG_HOME/hypr/${name}`, line, { optional: true, formerly });
    const lua = join(found.target, 'tinge.lua');
    const inAnyHome = quoted(fromHome(lua)).replace(/^"~/, 'os.getenv("HOME") .. "');
    return [
      !found.isBefore('0.55') && add('hyprland.lua', `pcall(dofile, ${inAnyHome})`, `pcall(dofile, ${quoted(lua)})`),
      (!found.version || found.isBefore('0.57')) && add('hyprland.conf', `exec = sh ${asWord(script(found.target))}`),
    ];
  },
  revise: withOwnColors,
  diagnose: () => [
    obstacle(
      variable('HYPRLAND_CONFIG', /^(?!.*\/hypr\/hyprland\.(lua|conf)$)./),
      'names another config',
      "add tinge's line to that file",
    ),
  ],

  reload: ({ run, target }) => run('sh', [script(target)]),
  reloadAdopted: sendOwnColors,
  revert: async ({ ask, env }) => env.HYPRLAND_INSTANCE_SIGNATURE && ask('hyprctl', ['reload', 'config-only']),
} satisfies AppCode;
