// Looks for the user's own configs with hard-coded colours, among all else that lives in a home.
import { type Dirent, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { statOf } from '../../config/files/file-names.ts';
import { isFolder, readVerbatim } from '../../config/files/read-file.ts';
import { orNothing } from '../../config/messages/errors.ts';
import { home, xdg } from '../../config/paths.ts';
import { isWithin, leadsTo } from '../disk/links.ts';
import { isLiveLink } from '../disk/live-files.ts';
import { findColors } from '../engine/design/find.ts';
import { type Config, withoutSpareThemes } from './spare-themes.ts';

export const MOST_BYTES = 256 * 1024;
/** Nobody arranges so many files, or so deeply, by hand. */
const MOST_ENTRIES = 1000;
const DEEPEST = 8;

const anyOf = (...words: string[]) => new RegExp(`^(?:${words.join(' ').replaceAll(' ', '|')})$`, 'i');

const SHELL_RC = String.raw`\.?(?:(?:ba|z|k|mk|t?c|xon)shrc|z?profile|zshenv|zlogin|bash_\w+|aliases|xinitrc|xprofile|xsession(?:rc)?)`;
const IS_SHELL_RC = anyOf(SHELL_RC);
const PROGRAM = /\.(?:(?:ba|z|k|c|fi|x)?sh|nu|elv|ps1|py|rb|pl|php|tcl|awk|[cm]?[jt]sx?|c|h|cpp|go|rs|hs)$/i;

const IN_HOME = anyOf(
  SHELL_RC,
  String.raw`\.Xresources(?:\.d)? \.Xdefaults \.tmux(?:\.conf.*)? \.gitconfig \.g?vim(?:rc)? \.wezterm\.lua \.alacritty\.\w+`,
  String.raw`\.conky(?:rc)? \.emacs \.p10k\.zsh \.dir_?colors \.gtkrc-2\.0\.mine \.(?:tig|nano|mutt|neomutt)rc \.i3 \.i3status\.conf \.xmobarrc`,
);
const IN_DATA = ['rofi/themes', 'konsole', 'xfce4/terminal/colorschemes', 'fcitx5/themes'];

const SKIPPED_FOLDER = anyOf(
  String.raw`.*caches? logs? te?mp state sessions? history .*storage crash.* trash .*backups? .*[._-](?:bak|old|orig)`,
  String.raw`\.git(?:hub)? \.hg \.svn node_modules vendor(?:ed)? third.?party site-packages \.?venv __pycache__ dist build target`,
  String.raw`pack plugged bundle elpa straight \.?oh-my-\w+ extensions flavors docs? examples? samples? tests? icons fonts`,
  String.raw`\.?tinge(?:-\w)? wal wallust matugen wpg templates \.?mozilla libreoffice gimp inkscape jetbrains dconf`,
);
/** What only a browser's or an Electron app's profile holds. */
const PROFILE_MARK = anyOf(String.raw`Local\sState Local\sStorage Cookies GPUCache prefs\.js profiles\.ini`);
const SKIPPED_FILE = anyOf(
  String.raw`.*\.(?:svgz?|xpm|png|jpe?g|gif|webp|avif|bmp|ico|[ot]tf|woff2?|mp[34]|ogg|wav|pdf|zip|gz|so|pyc|db|sqlite\d?)`,
  String.raw`.*\.(?:md|markdown|rst|org|adoc|html?|log|patch|diff|map|min\.\w+) (?:readme|licen[sc]e|changelog).*`,
  String.raw`.*[._-](?:bak|backup|old|orig|save|sw[po]|tmp|example|sample|dpkg-\w+|pacnew)(?:[._-]?\d.*)? .*~ #.*# .*[.-]lock(?:\.json|\.yaml)?`,
  String.raw`.*(?:[._-]history|staterc|[._-]state\.\w+) \.zcompdump.* (?:\d+-)?tinge(?:twin)?(?:[._-].*)?`,
  // A desktop or an app rewrites these itself.
  String.raw`kdeglobals kwinrc plasma.*rc Trolltech\.conf gtkrc(?:-2\.0)? fish_variables xsettingsd\.conf`,
);
const REWRITTEN = /\/(?:kdedefaults|xfconf)\/|\/gtk-[34]\.0\/colors\.css$/;
const GENERATED =
  /\b(?:auto-?generated|generated (?:by|with|from|file|automatically)|(?:automatically|is|was) generated|do not (?:edit|modify))\b/i;
/** Where a link leads to what the system or another tool keeps. */
const NOT_OWN = /^\/(?:usr|opt|proc|sys|dev)\/|\/(?:wal|wallust|matugen|\.tinge|tinge\/live|\.themes|share\/themes)\//;

/** Whether a change to this file could change what some program does, and not only how it looks. */
export const isScript = (path: string, text: string): boolean =>
  text.startsWith('#!') ||
  PROGRAM.test(path) ||
  IS_SHELL_RC.test(basename(path)) ||
  ((statOf(path)?.mode ?? 0) & 0o111) !== 0;

const entriesOf = (folder: string): Dirent[] => orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? [];

function usualPlaces(): string[] {
  const dotfiles = entriesOf(home).filter(({ name }) => IN_HOME.test(name));
  return [xdg.config, ...dotfiles.map(({ name }) => join(home, name)), ...IN_DATA.map((name) => join(xdg.data, name))];
}

interface Stop {
  path: string;
  real: string;
  depth: number;
  isLink: boolean;
}

function stopsIn({ path, real, depth, isLink }: Stop): Stop[] {
  const entries = entriesOf(path);
  const holds = (name: RegExp) => entries.some((entry) => name.test(entry.name));
  // The user's own repository is a root, an app's whole folder, or linked into place.
  const isClone = depth > 1 && !isLink && basename(dirname(path)) !== '.config' && holds(/^\.git$/);
  if (depth > DEEPEST || isClone || (depth > 0 && (entries.length > MOST_ENTRIES || holds(PROFILE_MARK)))) return [];
  return entries.flatMap((entry) => {
    const [inner, isLink] = [join(path, entry.name), entry.isSymbolicLink()];
    const target = isLink ? leadsTo(inner) : join(real, entry.name);
    const isSkipped = ((isLink ? isFolder(target) : entry.isDirectory()) ? SKIPPED_FOLDER : SKIPPED_FILE).test(
      entry.name,
    );
    const leadsOut = isLink && (isWithin(real, target) || isWithin(leadsTo(home), target) || NOT_OWN.test(target));
    return isSkipped || leadsOut || REWRITTEN.test(inner)
      ? []
      : [{ path: inner, real: target, depth: depth + 1, isLink }];
  });
}

/** Each real file once, by its shortest way from a root, and whether a link of another name chooses it. */
function filesIn(roots: string[]): Pick<Config, 'path' | 'isChosen'>[] {
  const files = new Map<string, Pick<Config, 'path' | 'isChosen'>>();
  const folders = new Set<string>();
  const stops = roots.map((path) => ({ path, real: leadsTo(path), depth: 0, isLink: true }));
  for (const stop of stops) {
    const { path, real, isLink } = stop;
    const stats = orNothing(() => statOf(real));
    if (!stats || folders.has(real) || (isLink && isLiveLink(path))) continue;
    if (stats.isDirectory()) {
      folders.add(real);
      for (const inner of stopsIn(stop)) stops.push(inner);
    } else if (stats.isFile() && stats.size <= MOST_BYTES) {
      const first = files.get(real);
      files.set(real, { path: first?.path ?? path, isChosen: Boolean(first) || basename(path) !== basename(real) });
    }
  }
  return [...files.values()];
}

/** The files that `adopt` offers: in these folders, or else where configs usually are. */
export function surveyDesigns(roots: string[] = []): string[] {
  const places = roots.length ? roots.map((root) => resolve(root)) : usualPlaces();
  const configs = filesIn(places).flatMap(({ path, isChosen }): Config[] => {
    const text = orNothing(() => readVerbatim(path, MOST_BYTES));
    if (text === undefined || text.includes('\0')) return [];
    const isGenerated = GENERATED.test(text.slice(0, 500).split('\n', 6).join('\n'));
    return [{ path, text, isChosen, colors: isGenerated ? [] : findColors(text, path) }];
  });
  return withoutSpareThemes(configs)
    .map(({ path }) => path)
    .sort();
}
