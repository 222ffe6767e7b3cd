import type { AppCode } from '../../daemon/apps/contract.ts';
import { hasLine } from '../../daemon/apps/search.ts';

const SETTINGS = '$XDG_CONFIG_HOME/sublime-text/Packages/User/Preferences.sublime-settings';
const INSTALLED_THEME = /^(?!\s*\/\/).*"theme"\s*:\s*"(?!auto"|(Default|Default Dark|Adaptive)\.sublime-theme")/;

export default {
  watchesFile: true,
  wire: (found) => [
    !hasLine(found.path(SETTINGS), INSTALLED_THEME) && found.keys(SETTINGS, { theme: 'Adaptive.sublime-theme' }),
  ],
} satisfies AppCode;
