// The user's own theme, underneath each of tinge's two.

import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { xdg } from '../../config/paths.ts';
import type { Occasion } from '../../daemon/apps/contract.ts';
import { TWINS } from '../../daemon/apps/undo/settings.ts';
import { isWithin } from '../../daemon/disk/links.ts';
import { keepOutOfGit } from '../../daemon/disk/live-files.ts';
import { replaceFile } from '../../daemon/disk/replace-file.ts';
import type { Tone } from '../../daemon/engine/scheme/scheme.ts';
import { themeFolder } from './theme-keys.ts';

const THEMES = join(xdg.data, 'themes');
const COPIES = join(THEMES, TWINS[0], 'copies');
const STYLES = ['gtk-3.0/base.css', 'gtk-4.0/base.css'];
/** Taken from the user's theme as they are. */
const LINKED = ['gtk-3.0/gtk.gresource', 'gtk-4.0/gtk.gresource', 'gtk-2.0'];
const COPIED = ['gtk-2.0', 'gtk-3.0', 'gtk-3.20', 'gtk-4.0', 'assets'];
const BUILT_IN = {
  dark: ['Adwaita/gtk-contained-dark.css', 'Default/Default-dark.css'],
  light: ['Adwaita/gtk-contained.css', 'Default/Default-light.css'],
};

export const BASE_PARTS = [...STYLES, ...LINKED, basename(COPIES), '.gitignore'];

export async function layBase(theme: string, { context, willMake }: Occasion): Promise<void> {
  const { scheme, settings } = context;
  const found = variantOf(theme, scheme.mode);
  await willMake(...TWINS.flatMap((twin) => BASE_PARTS.map((part) => join(THEMES, twin, part))));
  const folder = found && (settings.apps.includes('flatpak') ? readableByFlatpak(found.folder) : found.folder);
  const urls = [found?.style, found?.style.replace('3.0', '4.0')].map((style, index) =>
    folder && style && existsSync(join(folder, style))
      ? pathToFileURL(join(folder, style)).href
      : `resource:///org/gtk/libgtk/theme/${BUILT_IN[scheme.mode][index]}`,
  );
  for (const twin of TWINS) {
    keepOutOfGit(join(THEMES, twin));
    for (const [index, name] of STYLES.entries())
      replaceFile(join(THEMES, twin, name), `@import url(${JSON.stringify(urls[index])});\n`);
    for (const name of LINKED) {
      rmSync(join(THEMES, twin, name), { force: true });
      if (folder && existsSync(join(folder, name))) symlinkSync(join(folder, name), join(THEMES, twin, name));
    }
  }
}

/** A theme's dark variant is a second style sheet in it, or a theme of nearly the same name. Adwaita is inside GTK. */
function variantOf(name: string, mode: Tone): { folder: string; style: string } | undefined {
  const [usual, dark] = ['gtk-3.0/gtk.css', 'gtk-3.0/gtk-dark.css'];
  const plain = name.replace(/-(dark|light)(?=-|$)/i, '');
  if (plain === 'Adwaita') return undefined;
  const named = (...suffixes: string[]) => suffixes.map((suffix) => [plain + suffix, usual]);
  const isNamedDark = /-dark/i.test(name);
  const candidates = {
    dark: [...(isNamedDark ? [[name, usual]] : []), ...named('-dark', '-Dark'), [name, dark]],
    light: isNamedDark ? named('', '-light', '-Light') : [],
  };
  return [...candidates[mode], [name, usual]].flatMap(([theme = '', style = '']) => {
    const folder = themeFolder('themes', theme, style);
    return folder ? { folder, style } : [];
  })[0];
}

/** A Flatpak app sees the user's folder of themes and not the system's. */
function readableByFlatpak(folder: string): string {
  if (isWithin(folder, THEMES)) return folder;
  const copy = join(COPIES, basename(folder));
  if (existsSync(copy)) return copy;
  mkdirSync(copy, { recursive: true });
  for (const part of COPIED.filter((name) => existsSync(join(folder, name))))
    cpSync(join(folder, part), join(copy, part), { recursive: true, dereference: true });
  return copy;
}
