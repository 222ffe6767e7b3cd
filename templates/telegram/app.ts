import { abbreviatePath } from '../../config/paths.ts';
import type { AppCode } from '../../daemon/apps/contract.ts';

export default {
  watchesFile: true,
  // tinge can neither read nor change its settings.
  diagnose: (found) => [
    {
      text: `writes ${abbreviatePath(found.target)}; tinge cannot see if it is chosen`,
      advice: 'open that file once with Settings > Chat Settings > Choose from file',
      isNote: true,
    },
  ],
} satisfies AppCode;
