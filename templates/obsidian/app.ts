import { orNothing } from '../../config/messages/errors.ts';
import { abbreviatePath, expandPath } from '../../config/paths.ts';
import type { AppCode } from '../../daemon/apps/contract.ts';
import { contentOf } from '../../daemon/apps/search.ts';

/** The files that list the vaults are those by which it is found. */
function vaultsIn(list: string): string[] {
  const { vaults = {} } = orNothing(() => JSON.parse(contentOf(expandPath(list)))) ?? {};
  return Object.values<{ path: string }>(vaults).map(({ path }) => `${abbreviatePath(`${path}`)}/.obsidian`);
}

export default {
  watchesFile: true,
  sharesFolder: true,
  folders: ({ configs }) => configs.flatMap(vaultsIn),
} satisfies AppCode;
