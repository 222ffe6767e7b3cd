import type { AppCode } from '../../daemon/apps/contract.ts';
import { fromHome } from '../../daemon/apps/quoting.ts';

const CONFIGS = ['~/.vimrc', '~/.vim/vimrc', '$XDG_CONFIG_HOME/vim/vimrc'];

const earlierLine = (path: string) => `if filereadable('${path}') | execute 'source' fnameescape('${path}') | endif`;

export default {
  // There the signal ends it.
  edition: ({ isBefore }) => isBefore('9.0') && { signals: {} },
  wire: (found) => [
    found.line(CONFIGS, `silent! source ${fromHome(found.target).replace(/[ \t*?[{`$\\%#'"|!<]/g, '\\$&')}`, {
      formerly: earlierLine(found.target),
      // Vim reads its defaults only while there is no vimrc.
      fresh: 'silent! source $VIMRUNTIME/defaults.vim\n',
    }),
  ],
  retired: (found) => [found.target.includes("'") && found.line(CONFIGS, earlierLine(found.target))],
} satisfies AppCode;
