import type { AppCode } from '../../daemon/apps/contract.ts';

const CONFIGS = ['$XDG_CONFIG_HOME/ghostty/config', '$XDG_CONFIG_HOME/ghostty/config.ghostty'];

export default {
  // Unlike a theme, this is read last, so it also wins over colours in the config. The "?" lets the file be missing.
  wire: (found) => [
    found.line(found.configs(CONFIGS.toReversed(), { usual: CONFIGS[0] }), 'config-file = ?tinge.conf', {
      readWith: CONFIGS,
      also: /^\s*config-file\s*=.*\btinge\.conf/,
    }),
  ],
} satisfies AppCode;
