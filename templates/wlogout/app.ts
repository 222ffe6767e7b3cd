import type { AppCode } from '../../daemon/apps/contract.ts';
import { ownStyle, wireSheet } from '../../daemon/apps/style-sheets.ts';

const SHEET = '$XDG_CONFIG_HOME/wlogout/style.css';
const defaults = ['/etc/wlogout/style.css', '/usr/local/etc/wlogout/style.css'];
const STYLE = { files: [SHEET], defaults };

export default {
  wire: (found) => wireSheet(found, found.line(SHEET, '@import "tinge.css";', { defaults, fresh: false }), STYLE),
  variables: (rendering) => ownStyle(rendering, STYLE),
} satisfies AppCode;
