import { abbreviatePath, packageFile } from '../../config/paths.ts';
import type { AppCode } from '../../daemon/apps/contract.ts';
import { fromHome } from '../../daemon/apps/quoting.ts';
import { obstacle } from '../../daemon/apps/search.ts';

const CONFIG = '$XDG_CONFIG_HOME/hypr/hyprlock.conf';

export default {
  wire: (found) => [
    found.line(CONFIG, `source = ${fromHome(found.target)}/tinge-lock.conf`, {
      atStart: true,
      defaults: ['/etc/xdg/hypr/hyprlock.conf', abbreviatePath(packageFile('templates/hyprlock/first.conf'))],
    }),
  ],
  diagnose: (found) => [
    obstacle(
      found.lacks(CONFIG, /=.*\$tinge_/),
      "uses none of tinge's colours",
      'name one in a widget, as in `outer_color = $tinge_accent`',
    ),
  ],
} satisfies AppCode;
