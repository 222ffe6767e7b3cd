import type { AppCode } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { quoted } from '../../daemon/apps/quoting.ts';
import { fileNamed, valueIn } from '../../daemon/apps/search.ts';
import { ownStyle, wireSheet } from '../../daemon/apps/style-sheets.ts';

const FOLDER = '$XDG_CONFIG_HOME/wofi';

function styleOf(found: Installation) {
  const name = valueIn(found.path(`${FOLDER}/config`), /^\s*style(?:sheet)?\s*=(.+)/) ?? 'style.css';
  return { files: [fileNamed(FOLDER, name)] };
}

export default {
  // wofi hands GTK its style as text, so a relative path would start from the working folder.
  wire(found) {
    const style = styleOf(found);
    return wireSheet(found, found.line(style.files, `@import ${quoted(found.target)};`), style);
  },
  variables: (rendering) => ownStyle(rendering, styleOf(rendering.found)),
} satisfies AppCode;
