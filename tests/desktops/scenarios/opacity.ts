// `alpha` in launchers and notifiers that have the user's own design.
import { notify } from '../guest/app.ts';
import type { Lab } from '../guest/lab.ts';
import type { Scenario } from '../guest/scenario.ts';
import { channels, pixelsOf } from '../guest/screen.ts';
import { doctorIsContent, setWallpaper, startDaemon } from '../guest/tinge.ts';
import { sway } from '../sessions/sway.ts';

const [GROUND, TEXT, CHOSEN] = ['#1e1e2e', '#cdd6f4', '#89b4fa'];
const DESK = '#e0a040';

/** Each has a design in Catppuccin Mocha, which that theme leaves as it is. */
const APPS: Record<string, { file: string; design: string; command: string[]; isNotifier?: boolean }> = {
  fuzzel: { file: 'fuzzel.ini', design: '[colors]\nbackground=1e1e2eff\ntext=cdd6f4ff\n', command: ['fuzzel'] },
  tofi: {
    file: 'config',
    design: `background-color = ${GROUND}\ntext-color = ${TEXT}\n`,
    command: ['tofi-run', '--width', '600', '--height', '400'],
  },
  wofi: {
    file: 'style.css',
    design: `window, #outer-box, #inner-box { background-color: ${GROUND}; color: ${TEXT}; }
#entry:selected { background: ${CHOSEN}; color: ${GROUND}; }\n`,
    command: ['wofi', '--show', 'run'],
  },
  rofi: {
    file: 'config.rasi',
    design: `@theme "/dev/null"\n* { bg: ${GROUND}; background-color: @bg; text-color: ${TEXT}; }
element selected { background-color: ${CHOSEN}; }\n`,
    command: ['rofi', '-show', 'run'],
  },
  mako: {
    file: 'config',
    design: `background-color=${GROUND}\ntext-color=${TEXT}\n`,
    command: ['mako'],
    isNotifier: true,
  },
  dunst: {
    file: 'dunstrc',
    design: `[global]\n[urgency_normal]\nbackground = "${GROUND}"\nforeground = "${TEXT}"\n`,
    command: ['dunst'],
    isNotifier: true,
  },
  swaync: {
    file: 'style.css',
    design: `.notification-row .notification-background .notification { background: ${GROUND}; color: ${TEXT}; }\n`,
    command: ['swaync'],
    isNotifier: true,
  },
};

const seenAt = (alpha: number) =>
  `#${Buffer.from(channels(GROUND).map((own, at) => Math.round(own * alpha + (channels(DESK)[at] ?? 0) * (1 - alpha)))).toString('hex')}`;

async function everyAppShows(lab: Lab, alpha: number): Promise<void> {
  for (const [
    name,
    {
      command: [program = '', ...args],
      isNotifier,
    },
  ] of Object.entries(APPS)) {
    const running = lab.start(program, ...args);
    if (isNotifier) await notify(lab);
    await lab.screenIs(`${name} at ${alpha}`, (frame) => pixelsOf(seenAt(alpha), frame) > 3000, seenAt(alpha));
    // wofi sometimes outlives a SIGTERM that comes just after its start.
    await lab.stop(running, 'SIGKILL');
    await lab.screenIs(`${name} gone`, (frame) => pixelsOf(seenAt(alpha), frame) < 100);
  }
}

export default {
  session: sway,
  packages: ['systemd'],
  async run(lab) {
    await lab.run('swaymsg', 'output', '*', 'bg', DESK, 'solid_color');
    setWallpaper(lab, 'red');
    const config = '.config/tinge/config.toml';
    lab.write(config, `alpha = 60\ntheme = "catppuccin-mocha"\n${lab.read(config)}`);
    for (const [name, { file, design }] of Object.entries(APPS)) lab.write(`.config/${name}/${file}`, design);
    await startDaemon(lab);
    await lab.run('tinge', 'apps', 'enable', ...Object.keys(APPS));
    await doctorIsContent(lab);
    await everyAppShows(lab, 0.6);
    lab.write(config, lab.read(config).replace('alpha = 60\n', ''));
    await lab.run('tinge', 'refresh');
    await everyAppShows(lab, 1);
  },
} satisfies Scenario;
