import type { AppCode } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { givingWay } from '../../daemon/apps/own-design.ts';
import { fromHome } from '../../daemon/apps/quoting.ts';

const stock = ['/etc/mango/config.conf'];

const configsOf = (found: Installation) => found.configs(found.manifest.configs, { options: ['-c'] });

// It is never reloaded: that, and `setoption` too, resets each tag's layout, the keyboard's layout and the monitors.
export default {
  wire(found) {
    const line = `source${found.isBefore('0.12.1') ? '' : '-optional'}=${fromHome(found.target)}`;
    const how = { formerly: `source=${fromHome(found.target)}`, defaults: stock, fresh: false as const };
    return [configsOf(found).map((config) => found.line(config, line, how)), found.design(configsOf(found), stock)];
  },
  revise: (rendered, rendering) =>
    givingWay(rendered, rendering, {
      files: configsOf(rendering.found),
      stock,
      keyOf: (line) => line.match(/^\s*(\w+color)\s*=/)?.[1],
    }),
} satisfies AppCode;
