// Shows designs in their own colours and in the scheme's.
import { readConfig } from '../../config/load.ts';
import { printable } from '../../config/messages/errors.ts';
import { abbreviatePath } from '../../config/paths.ts';
import { pinsOf } from '../../daemon/adoption/adoption.ts';
import type { Hex } from '../../daemon/engine/color/hex.ts';
import { designsOf, mappingFor } from '../../daemon/engine/design/mapping.ts';
import type { Sheet } from '../../daemon/engine/design/types.ts';
import { schemeOfJson } from '../../daemon/engine/scheme/context.ts';
import { print, wantsColor, warn } from '../cli/print.ts';
import { paint } from '../cli/swatches.ts';
import { ask } from '../connection/ask.ts';
import type { Due } from './adopting.ts';

interface Mapped {
  name: string;
  files: string[];
  /** The most used first. */
  colors: { own: Hex; shown: Hex; role: string; files: string[] }[];
}

export async function mappedDesigns(sheets: Sheet[]): Promise<Mapped[]> {
  if (sheets.length === 0) return [];
  const config = readConfig();
  const subject = { kind: 'color', color: config.settings['material.fallback_color'] } as const;
  // With no wallpaper yet, files get that plain scheme too.
  const scheme = schemeOfJson((await ask('scheme', {}).catch(() => ask('scheme', { subject }))).scheme);
  const pins = pinsOf(config, warn);
  return designsOf(sheets.filter(({ colors }) => colors.length > 0)).map((design) => {
    const mapping = mappingFor(design, scheme, pins);
    const colors = new Map<string, Mapped['colors'][number]>();
    for (const { path, colors: all } of design.sheets)
      for (const found of all) {
        const { color: shown, role } = mapping(found);
        const entry = colors.get(found.color + shown) ?? { own: found.color, shown, role, files: [] };
        colors.set(found.color + shown, entry);
        entry.files.push(path);
      }
    const sorted = [...colors.values()].sort((a, b) => b.files.length - a.files.length);
    const files = design.sheets.map(({ path }) => path);
    return { name: design.name, files, colors: sorted.map((one) => ({ ...one, files: [...new Set(one.files)] })) };
  });
}

const heading = ({ name, files }: Mapped) =>
  `Design: ${name}, in ${files.length === 1 ? '1 file' : `${files.length} files`}`;
const swatch = (color: Hex) => (wantsColor() ? paint('  ', color) : `${color} `);

/** Those that are `adopted` already have a say in the mapping. */
export async function printFiles(due: Due[], adopted: Sheet[]): Promise<void> {
  const most = wantsColor() ? 8 : 2;
  for (const design of await mappedDesigns([...adopted, ...due.map(({ sheet }) => sheet)])) {
    const files = due.filter(({ seat }) => design.files.includes(seat));
    if (files.length > 0) print(heading(design));
    for (const { name, seat } of files) {
      const colors = design.colors.filter((one) => one.files.includes(seat)).slice(0, most);
      const gap = ' '.repeat((most - colors.length) * (wantsColor() ? 2 : 8));
      const [before, after] = (['own', 'shown'] as const).map(
        (key) => colors.map((one) => swatch(one[key])).join('') + gap,
      );
      print(`  ${before} ->  ${after} ${printable(abbreviatePath(name))}`);
    }
  }
}

export function printMappings(designs: Mapped[]): void {
  const labelled = (color: Hex) => (wantsColor() ? `${paint('  ', color)} ${color}` : color);
  for (const design of designs) {
    const { files, colors } = design;
    print(heading(design));
    for (const path of files) print(`  ${printable(abbreviatePath(path))}`);
    for (const { own, shown, role } of colors)
      print(`    ${labelled(own)} -> ${labelled(shown)}  ${own === shown ? `${role} (unchanged)` : role}`);
  }
}
