import { stringify } from 'smol-toml';
import { type SettingKey, settingEntries } from '../../config/settings.ts';
import { sentence } from '../cli/command.ts';

/** The settings that most people touch, each with a value to show. */
const SHOWN: [SettingKey, unknown][] = [
  ['palette', 'adaptive'],
  ['mode', 'dark'],
  ['contrast', 4.5],
  ['wallpaper.path', '~/.local/state/wallpaper'],
  ['wallpaper.source', 'auto'],
  ['wallpaper.output', 'DP-1'],
  ['wallpaper.folders', ['~/Pictures/walls']],
  ['terminals.skip', ['emacs']],
];

const pair = (key: string, value: unknown) => stringify({ [key]: value }).trim();

function examples(section: string): string {
  const shown = SHOWN.filter(([key]) => (section ? key.startsWith(`${section}.`) : !key.includes('.')));
  const about = new Map(settingEntries.map(([key, setting]) => [key, setting.about]));
  return shown
    .map(([key, value]) => `# ${sentence(about.get(key) ?? '')}\n# ${pair(key.replace(`${section}.`, ''), value)}\n`)
    .join('\n');
}

/** The config that `tinge init` starts a user with. */
export function defaultConfig(apps: string[]): string {
  return `# tinge applies an edit of this file at once. \`tinge manual config | man -l -\` has every key.

# The built-in templates to write. \`tinge apps\` lists them.
${pair('apps', apps)}

${examples('')}
[wallpaper]
${examples('wallpaper')}
[colors]
# Colours that are kept as given, with the rest made readable against them.
# background = "#101010"

[terminals]
${examples('terminals')}
[templates]
# Your own templates, from templates/ beside this file.
# bar = { template = "bar.css", target = "~/.config/bar/colors.css", hook = "bar-reload" }

[hooks]
# Commands to run at each change.
# note = 'notify-send "$TINGE_WALLPAPER"'
`;
}
