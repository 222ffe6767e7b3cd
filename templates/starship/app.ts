import type { AppCode } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { recolored, watched } from '../../daemon/apps/own-design.ts';
import { contentOf, hasLine } from '../../daemon/apps/search.ts';

const CONFIG = '$XDG_CONFIG_HOME/starship.toml';
const OWN_CHOICE = /^\s*palette\s*=\s*["'](?!tinge["'])/;
const OWN_PALETTE = /^\[palettes\.(?!tinge\])[^\]]+\]((?:\r?\n(?!\[).*)*)/gm;

const choice = (found: Installation) => found.set(CONFIG, '', 'palette = "tinge"', { atStart: true });
const hasOwnChoice = (found: Installation) => hasLine(found.path(CONFIG), OWN_CHOICE);

export default {
  wire: (found) => [!hasOwnChoice(found) && choice(found)],
  retired: (found) => [choice(found)],
  // Until `init` gives the user their own choice back, tinge's palette needs its names. Of two, the first counts.
  async variables(rendering) {
    const palettes = [...contentOf(watched(rendering.target, rendering.watch)).matchAll(OWN_PALETTE)];
    const named = palettes.flatMap(([, body = '']) => [...body.matchAll(/^\s*([\w-]+)\s*=\s*(["'].*?["'])/gm)]);
    if (named.length === 0 || hasOwnChoice(rendering.found)) return {};
    const lines = new Map(named.reverse().map(([, name, color]) => [name, `${name} = ${color}`]));
    const palette = await recolored(['[palettes.tinge]', ...lines.values()].join('\n'), rendering.target, rendering);
    return { own_style: palette.replace(/.*\n/, '') };
  },
  revise: (rendered, { found }) => (hasOwnChoice(found) ? '' : rendered),
} satisfies AppCode;
