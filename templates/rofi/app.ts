import { extname, join } from 'node:path';
import { dataFolders, xdg } from '../../config/paths.ts';
import type { AppCode } from '../../daemon/apps/contract.ts';
import { type Dialect, ownStyle } from '../../daemon/apps/own-style.ts';
import { obstacle } from '../../daemon/apps/search.ts';

const CONFIG = '$XDG_CONFIG_HOME/rofi/config.rasi';
const OPTIONS = /\bconfiguration\s*\{(?:"[^"\n]*"|[^{}"]|\{(?:"[^"\n]*"|[^{}"])*\})*\}/g;

const RASI: Dialect = {
  syntax: 'rasi',
  comment: /"[^"\n]*"|\/\*[\s\S]*?\*\/|\/\/.*/g,
  // `@theme` discards all that came before it.
  styleOf: (text) => text.replace(OPTIONS, '').replace(/^[\s\S]*(?=@theme\s)/, ''),
  namesFor: (name) => (extname(name) ? [name] : [`${name}.rasi`, `${name}.rasinc`]),
  folders: [
    join(xdg.config, 'rofi/themes'),
    join(xdg.config, 'rofi'),
    ...dataFolders().map((folder) => join(folder, 'rofi/themes')),
  ],
};

export default {
  wire: (found) => [
    found.line(CONFIG, `${found.isBefore('2.0') ? '@' : '?'}import "tinge"`, {
      formerly: '@import "tinge"',
      also: /^\s*[@?](import|theme)\s+"(.*\/)?tinge\.rasi"/,
    }),
  ],
  variables: (rendering) => ownStyle(rendering, { files: [CONFIG], dialect: RASI }),
  diagnose: (found) => [
    obstacle(
      found.find(CONFIG, /^\s*(configuration\s*\{.*)?\btheme\s*:/),
      "loads a theme after the whole config, in place of tinge's colours",
      'write `@theme "NAME"` above tinge\'s line instead',
    ),
  ],
} satisfies AppCode;
