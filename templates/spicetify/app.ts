import { existsSync, rmSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { home, pathOrNothing } from '../../config/paths.ts';
import type { AppCode, Occasion } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { contentOf, hasLine, obstacle, valueIn } from '../../daemon/apps/search.ts';
import { findProgram } from '../../daemon/processes/programs.ts';

const CONFIG = '$XDG_CONFIG_HOME/spicetify/config-xpui.ini';
const COPY = 'extensions/tinge.js';

/** Spotify's own files, among which it reads a copy of the extension. */
function pagesOf(found: Installation): { copy: string; isPatched: boolean } | undefined {
  const spotify = valueIn(found.path(CONFIG), /^spotify_path *=(.*)/);
  const pages = spotify && pathOrNothing(`${spotify}/Apps/xpui`);
  if (!pages || !existsSync(pages)) return undefined;
  const isPatched = contentOf(join(pages, 'index.html')).includes(COPY);
  return { copy: join(pages, COPY), isPatched };
}

const apply = ({ run }: Occasion) =>
  run(findProgram('spicetify') ?? join(home, '.spicetify/spicetify'), ['--no-restart', 'apply'], { seconds: 120 });

export default {
  wire: (found) => [
    found.set(CONFIG, 'AdditionalOptions', 'extensions=tinge.js', { joins: '|', fresh: false }),
    // Spicetify turns Spotify's colours into variables only while there is some theme.
    !hasLine(found.path(CONFIG), /^\s*current_theme\s*=\s*(?!tinge\s*$)\S/) &&
      found.set(CONFIG, 'Setting', 'current_theme = tinge', { optional: true }),
  ],
  diagnose: (found) => [
    obstacle(
      found.lacks(CONFIG, /^\s*version\s*=\s*\S/),
      'has no backup of Spotify, so Spicetify has not patched it',
      '`spicetify backup apply`',
    ),
    obstacle(
      found.find(CONFIG, /^\s*replace_colors\s*=\s*(0|false)/),
      "keeps Spotify's own colours",
      '`spicetify config replace_colors 1`, and then `spicetify apply`',
    ),
  ],

  // `spicetify refresh` would ask GitHub for updates at every change.
  async reload(occasion) {
    const { found, target } = occasion;
    const pages = hasLine(found.path(CONFIG), /^extensions.*\btinge\.js/) && pagesOf(found);
    if (pages) await (pages.isPatched ? copyFile(target, pages.copy) : apply(occasion));
  },
  async revert(occasion) {
    const pages = pagesOf(occasion.found);
    if (pages) rmSync(pages.copy, { force: true });
    if (pages?.isPatched) await apply(occasion);
  },
} satisfies AppCode;
