import type { AppCode } from '../../daemon/apps/contract.ts';
import { obstacle } from '../../daemon/apps/search.ts';

const CONFIGS = ['$WEZTERM_CONFIG_FILE', '~/.wezterm.lua', '$XDG_CONFIG_HOME/wezterm/wezterm.lua'];

export default {
  watchesFile: true,
  wire: (found) => [
    found.line(found.configs(CONFIGS, { usual: CONFIGS[2] }), "config.color_scheme = 'tinge'", {
      also: /^(?!\s*--).*\bcolor_scheme\s*=\s*["']tinge["']/,
      before: /^return\s+config\s*;?\s*(--.*)?$/,
      fresh: 'local config = {}\nreturn config\n',
    }),
  ],
  diagnose: (found) => [
    obstacle(
      found.find(CONFIGS, /^(?!\s*--).*\bcolors\s*=/),
      'sets colours, which override the scheme',
      'remove that table',
    ),
  ],
} satisfies AppCode;
