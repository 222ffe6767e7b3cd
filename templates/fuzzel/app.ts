import type { AppCode } from '../../daemon/apps/contract.ts';
import { includeLine } from '../foot/app.ts';

export default {
  edition: ({ isBefore }) =>
    isBefore('1.10') && {
      target: ['$XDG_CONFIG_HOME/fuzzel/fuzzel.ini'],
      merge: 'end',
      note: 'This fuzzel cannot include a file, so tinge keeps a marked block at the end of fuzzel.ini.',
    },
  wire: (found) => [!found.isBefore('1.10') && includeLine(found, 'fuzzel')],
} satisfies AppCode;
