import { basename, join } from 'node:path';
import type { AppCode, Occasion } from '../../daemon/apps/contract.ts';
import type { Installation } from '../../daemon/apps/installation.ts';
import { givingWay } from '../../daemon/apps/own-design.ts';
import { asWord } from '../../daemon/apps/quoting.ts';
import { contentOf, obstacle, socketsIn } from '../../daemon/apps/search.ts';
import { CONFIGS, localFile, ownSlots } from './oh-my-tmux.ts';
import { mendingLines } from './readable.ts';
import { colorsSetBy, recolor, SET, type Tell } from './recolor.ts';

function configsOf(found: Installation) {
  const [main = ''] = found.configs(CONFIGS.toReversed(), { usual: CONFIGS[0] });
  return { main, own: localFile() ?? found.usersPart(main, ['.local']) };
}

const lineIn = (found: Installation, config: string) =>
  found.line(config, `source-file -q ${asWord(found.target)}`, { also: /^\s*source(-file)?\s.*\/tinge\.conf/ });

/** Each server of the user's, as a way to give it a command. */
function serversOf({ ask, env }: Occasion) {
  const sockets = socketsIn(join(env.TMUX_TMPDIR || '/tmp', `tmux-${process.getuid?.()}`));
  return sockets.map((socket) => ({
    isDefault: basename(socket) === 'default',
    tell: async (...command: string[]) => (await ask('tmux', ['-S', socket, ...command]))?.replace(/\n$/, ''),
  }));
}

/**
 * The colour file has noted each option's earlier value. Those that this text of it still sets stay. `first` is a
 * command that goes along with the question, which saves a start of tmux.
 */
async function restoreOptions(tell: Tell, colorFile = '', first: string[] = []): Promise<void> {
  for (const option of (await tell(...first, 'show', '-g'))?.match(/(?<=^@tinge-was-)\S+/gm) ?? []) {
    if (colorFile.includes(`@tinge-was-${option} `)) continue;
    const value = await tell('show', '-gv', `@tinge-was-${option}`);
    await tell('set', '-gu', option, ';', 'set', '-gu', `@tinge-was-${option}`);
    if (value) await tell('set', '-g', option, value);
  }
}

/** The default server, and any other whose config has read the colour file. Each gets back what that no longer sets. */
async function themedServersOf(occasion: Occasion, first?: string[]) {
  const themed = [];
  for (const { isDefault, tell } of serversOf(occasion))
    if (isDefault || (await tell('show', '-gqv', '@tinge'))) themed.push(tell);
  for (const tell of themed) await restoreOptions(tell, contentOf(occasion.target), first);
  return themed;
}

const textOf = (found: Installation) =>
  found
    .lines(localFile() ?? CONFIGS)
    .map(({ text }) => text)
    .join('\n');

const keyOf = (line: string) =>
  line
    .match(SET)?.[2]
    ?.replace('@tinge-was-', '')
    .match(/^@thm(?=_)|^[a-z-]+(?=-(style|bg|fg|colour)$)/)?.[0];

/** All of the status line lies on its background, and Catppuccin's plugin makes every style from `@thm_` options. */
const covers = (own: string, key: string) => own === key || own === '@thm' || (own === 'status' && key.includes(own));

async function reloadAdopted(occasion: Occasion): Promise<void> {
  const colors = colorsSetBy(`${textOf(occasion.found)}\n${localFile() ? contentOf(occasion.target) : ''}`);
  for (const tell of await themedServersOf(occasion)) await recolor(tell, colors);
}

export default {
  edition: () => (localFile() ? { template: 'oh-my-tmux.conf' } : undefined),
  variables: (rendering) => ({ own_slots: ownSlots(rendering) }),
  wire(found) {
    const { main, own } = configsOf(found);
    return own === main
      ? [{ ...lineIn(found, main), readWith: found.existing(CONFIGS) }, found.design(CONFIGS)]
      : [lineIn(found, own), found.design(own)];
  },
  retired(found) {
    const { main, own } = configsOf(found);
    return [own !== main && lineIn(found, main)];
  },
  async revise(rendered, rendering) {
    const kept = await givingWay(rendered, rendering, { files: CONFIGS, keyOf, covers });
    // With no style left, the colours are a plugin's or are to stay as they are.
    return kept.includes('-style "') ? kept + mendingLines(textOf(rendering.found), kept, rendering.context) : kept;
  },
  diagnose: (found) => [
    obstacle(
      found.find(CONFIGS, /^\s*set(-option)?\s.*\bstatus-bg\s.*#[\da-f]{6}/i),
      'overrides status-style from anywhere in the config',
      'remove it',
    ),
  ],

  async reload(occasion) {
    if (localFile()) return reloadAdopted(occasion);
    await themedServersOf(occasion, ['source-file', occasion.target, ';']);
  },
  reloadAdopted,
  async revert(occasion) {
    for (const { tell } of serversOf(occasion)) {
      await restoreOptions(tell);
      await tell('set', '-gu', '@tinge');
    }
  },
} satisfies AppCode;
