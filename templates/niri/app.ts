import type { AppCode } from '../../daemon/apps/contract.ts';
import { quoted } from '../../daemon/apps/quoting.ts';

const CONFIG = '$XDG_CONFIG_HOME/niri/config.kdl';
const defaults = ['/etc/niri/config.kdl'];

export default {
  edition: ({ isBefore }) =>
    isBefore('25.11') && {
      note: 'This niri cannot include a file, so it needs an upgrade to 25.11 to take the colours.',
    },
  wire: (found) =>
    (found.isBefore('25.11') ? [] : found.configs([CONFIG], { options: ['-c', '--config'] })).map((config) =>
      found.line(config, `include ${quoted(found.targetFrom(config))}`, { defaults, fresh: false }),
    ),
} satisfies AppCode;
