// A hand-made sway desktop whose configs are kept in git, as a new user brings it.
import assert from 'node:assert/strict';
import { notify } from './app.ts';
import type { Lab } from './lab.ts';
import { drawLandscapes } from './landscapes.ts';

export const STYLED_PACKAGES = ['git', 'waybar', 'mako-notifier', 'tmux', 'vim'];

/** By their paths in `~/.config`. */
const FILES = {
  'sway/config': `output * resolution 960x540
output * bg ~/walls/dusk.jpg fill
xwayland disable
default_border pixel 3
for_window [app_id=foot] floating enable
client.focused #f28fad #1b1a2b #e2def4 #f28fad #f28fad
client.unfocused #4b4870 #1b1a2b #8f8bb3 #4b4870 #4b4870
`,
  'waybar/config': `{
  "height": 42,
  "modules-left": ["custom/one", "custom/more", "custom/song"],
  "modules-right": ["custom/disk", "custom/battery", "custom/time"],
  "custom/one": { "format": "code" },
  "custom/more": { "format": "mail   web" },
  "custom/song": { "format": "<span color='#9d8df1'>♫</span> Night train" },
  "custom/disk": { "format": "disk 97%" },
  "custom/battery": { "format": "battery 80%" },
  "custom/time": { "format": "Friday 19:40" }
}
`,
  'waybar/style.css': `* { font: bold 13px "DejaVu Sans"; }
window#waybar { background: transparent; color: #e2def4; }
label { margin: 10px 5px 0; padding: 0 16px; border-radius: 16px; background: #1b1a2b; }
#custom-one { background: #f28fad; color: #1b1a2b; }
#custom-more { background: #2d2b47; color: #b4b0d4; }
#custom-disk { color: #f0605d; }
#custom-battery { color: #8fd694; }
#custom-time { background: linear-gradient(90deg, #f28fad, #9d8df1); color: #1b1a2b; }
`,
  'mako/config': `font=DejaVu Sans 10
width=230
margin=14
padding=12
background-color=#24223a
text-color=#e2def4
border-color=#f28fad
border-size=2
border-radius=12
`,
  'foot/foot.ini': 'font=monospace:size=9.5\npad=12x10\n',
  'tmux/tmux.conf': `set -as terminal-features ,*:RGB
set -g status-style bg=#2d2b47,fg=#b4b0d4
set -g status-left '#[bg=#f28fad,fg=#1b1a2b,bold] dots #[default] '
set -g status-right '#[fg=#9d8df1]main '
set -g automatic-rename off
`,
};
const SWATCHES = String.raw`for row in 4 10; do for n in 1 2 3 4 5 6; do printf "\033[$row$n""m      \033[m"; done; echo; done`;
const SHELL = `${SWATCHES}; printf '\\n~ $ '; read _`;

export const git = (lab: Lab, ...args: string[]): Promise<string> =>
  lab.run('git', '-C', lab.at('.config'), '-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args);

export async function commit(lab: Lab, name: string): Promise<void> {
  await git(lab, 'add', '--all');
  await git(lab, 'commit', '--quiet', '--message', name);
  await git(lab, 'tag', name);
}

/** Only dconf's folder may be there and ignored. */
export async function isClean(lab: Lab): Promise<void> {
  assert.equal((await git(lab, 'status', '--porcelain', '--ignored')).replace(/^!! dconf\/.*\n?/gm, ''), '');
}

export const OWN_ACCENT = '#f28fad';
/** With the grounds of the notification, of tmux and of the bar. */
export const OWN_COLORS = [OWN_ACCENT, '#24223a', '#2d2b47', '#1b1a2b'];

/** Its first commit has the tag `original`. */
export async function openStyledDesktop(lab: Lab): Promise<void> {
  await drawLandscapes(lab, 'walls');
  for (const [name, text] of Object.entries(FILES)) lab.write(`.config/${name}`, text);
  // The lab has every app installed, and no skeleton for a home.
  lab.write('.bashrc', '');
  Object.assign(process.env, { QT_QPA_PLATFORMTHEME: 'qt6ct', PATH: `${lab.at('.local/bin')}:${process.env.PATH}` });
  await git(lab, 'init', '--quiet');
  await commit(lab, 'original');
  await lab.run('systemctl', '--user', 'import-environment', 'WAYLAND_DISPLAY', 'XDG_CURRENT_DESKTOP', 'SWAYSOCK');
  await lab.run('swaymsg', 'reload');
  for (const program of ['waybar', 'mako']) lab.start(program);
  async function open(title: string, size: string, place: string, ...command: string[]) {
    lab.start('foot', '--title', title, '--window-size-pixels', size, ...command);
    await lab.untilSucceeds('swaymsg', `[title=${title}] move absolute position ${place}`);
  }
  await open('shell', '350x110', '580 400', 'sh', '-c', SHELL);
  const editor = 'vim -n --cmd "set shortmess+=F" -c "syntax on" ~/notes.py';
  lab.write('notes.py', NOTES);
  await open('editor', '440x250', '30 80', 'tmux', 'new-session', '-n', 'notes', editor);
  await notify(lab, 'Tea is ready', 'It has steeped for 4 minutes');
  await lab.sees('its own colours', OWN_COLORS, 1000);
}

const NOTES = `# What to pack for the weekend
from datetime import date

def pack(days=2):
    bag = ["map", "thermos", "wool socks"]
    if date.today().month < 4:
        bag.append("gloves")
    return bag + ["shirt"] * days
`;
