// What programs learn from their terminal after a change, alone and inside tmux, and colours 16 to 255.
import assert from 'node:assert/strict';
import type { Lab } from '../guest/lab.ts';
import type { Scenario, Session } from '../guest/scenario.ts';
import { follows, type Mode, type Picture, schemeOf, setWallpaper, startDaemon } from '../guest/tinge.ts';
import { GSETTINGS } from '../sessions/gnome.ts';
import { sway } from '../sessions/sway.ts';
import { i3 } from '../sessions/x11.ts';

/** Draws colours 16 to 255, subscribes to light and dark, and notes what it is told and any input that is no answer. */
const PROBE = String.raw`
const { renameSync, writeFileSync } = require('node:fs');
const file = process.argv[2];
const cells = Array.from({ length: 240 }, (_, at) => '\x1b[48;5;' + (16 + at) + 'm  \x1b[m' + (at % 18 === 17 ? '\r\n' : ''));
process.stdin.setRawMode(true);
process.stdout.write('\x1b[?2031h' + cells.join(''));
let input = '';
process.stdin.on('data', (bytes) => {
  input += bytes;
  const told = {};
  const note = (key, value) => ((told[key] = value), '');
  told.stray = input
    .replace(/\x1b\]([\d;]+);rgb:(..)\w*\/(..)\w*\/(..)\w*(\x07|\x1b\\)/g, (_, code, r, g, b) => note(code, '#' + r + g + b))
    .replace(/\x1b\[\?997;(\d)n/g, (_, mode) => note('mode', mode === '1' ? 'dark' : 'light'));
  writeFileSync(file + '.new', JSON.stringify(told));
  renameSync(file + '.new', file);
});
process.on('SIGUSR2', () => process.stdout.write(['10', '11', '4;1', '4;196', '4;244'].map((code) => '\x1b]' + code + ';?\x1b\\').join('')));
process.on('SIGHUP', () => process.exit());
process.on('SIGURG', () => process.stdout.write('\x1b[?996n'));
writeFileSync(file + '.pid', String(process.pid));
`;
const NEOVIM = `vim.fn.timer_start(100, function() vim.fn.writefile({ vim.o.background }, vim.env.HOME .. '/nvim-mode') end, { ['repeat'] = -1 })`;
const CONFIG = '.config/tinge/config.toml';
const STOCK = { '4;196': '#ff0000', '4;244': '#808080' };

interface Terminal {
  session: Session;
  command: string[];
  /** It answers whether it is dark or light. */
  knowsMode?: boolean;
  /** The app with which it tells subscribers of a change by itself. */
  app?: string;
}

async function tryTerminal(lab: Lab, { command: [program = '', ...args], knowsMode, app }: Terminal): Promise<void> {
  lab.write('probe.cjs', PROBE);
  lab.write('.config/nvim/init.lua', NEOVIM);
  lab.write('.config/foot/foot.ini', 'font=monospace:size=6\n[colors-dark]\nalpha-mode=matching\n');
  lab.write('.tmux.conf', 'set -as terminal-features ,*:RGB\n');
  setWallpaper(lab, 'red', '[terminals]\nextended = false\n');
  await startDaemon(lab);
  await lab.run('tinge', 'apps', 'enable', 'helix', ...(app ? [app] : []));

  const probe = (name: string) => `${process.execPath} ~/probe.cjs ~/${name}`;
  const open = (command: string) => lab.start(program, ...args, 'sh', '-c', command);
  open(probe('alone'));
  await lab.until('the probe runs', () => lab.read('alone.pid'));
  const panes = ['nvim --noplugin', 'hx /etc/profile', "'stty -icanon; cat > ~/typed'"];
  open(
    `tmux -L own new '${probe('inside')}' ${panes.map((pane) => `\\; split-window ${pane}`).join(' ')} \\; select-layout even-vertical; :`,
  );
  await lab.until('the probe and Neovim run in tmux', () => lab.read('inside.pid') && lab.read('nvim-mode'));

  const told = (name: string) => JSON.parse(lab.read(name) || '{}');
  async function learns(name: string, wanted: Record<string, unknown>, asking?: NodeJS.Signals) {
    const isSo = () => {
      if (asking) process.kill(Number(lab.read(`${name}.pid`)), asking);
      return Object.entries(wanted).every(([key, value]) => told(name)[key] === value);
    };
    await lab.until(`the probe ${name} learns ${JSON.stringify(wanted)}`, isSo).catch((error) => {
      throw new Error(`${error.message}; it has ${lab.read(name)}`);
    });
  }
  async function bothLearn(wanted: Record<string, unknown>) {
    for (const name of ['alone', 'inside']) await learns(name, { ...wanted, stray: '' }, 'SIGUSR2');
  }
  async function change(picture: Picture, mode: Mode, isNewMode = true) {
    setWallpaper(lab, picture);
    await follows(lab, picture);
    await lab.run('tinge', 'mode', mode);
    if (isNewMode) for (const name of app ? ['alone', 'inside'] : ['inside']) await learns(name, { mode });
    await lab.until(`Neovim's background is ${mode}`, () => lab.read('nvim-mode').trim() === mode);
    const { foreground, background, colors, ui } = await schemeOf(lab, picture, mode);
    await bothLearn({ 10: foreground, 11: background, '4;1': colors[1] });
    if (knowsMode) await learns('alone', { mode }, 'SIGURG');
    await lab.sees(`Helix in ${picture} and ${mode}`, [background, ui.overlay], 500);
    return { background, red: colors[1] ?? '' };
  }
  const extend = (does: boolean) => lab.write(CONFIG, lab.read(CONFIG).replace(/extended = \w+/, `extended = ${does}`));

  const first = await change('red', 'dark', false);
  await change('blue', 'dark', false);
  await lab.seesNo('the first background', first.background);
  await bothLearn(STOCK);
  extend(true);
  for (const mode of ['light', 'dark'] as const) {
    const { red } = await change('green', mode);
    await bothLearn({ '4;196': red });
    await lab.seesNo(`no stock magenta in ${mode} mode`, '#ff00ff', 20);
  }
  extend(false);
  await bothLearn(STOCK);
  // The first window prints nothing that would have it repaint.
  await lab.screenIs('the stock colours again in both windows', ({ rgb, width, ...frame }) =>
    [0, 1].every((half) => {
      const isMagenta = (at: number) => rgb.readUIntBE(3 * at, 3) === 0xff00ff;
      const pixels = Array.from({ length: width * frame.height }, (_, at) => at);
      return pixels.filter((at) => Number(at % width >= width / 2) === half && isMagenta(at)).length > 20;
    }),
  );
  extend(true);
  await change('blue', 'light');
  await lab.run('tinge', 'reset', '--files');
  await lab.run('tinge', 'reset');
  await bothLearn(STOCK);
  await lab.until("tmux knows the terminal's own background", async () => {
    await bothLearn(STOCK);
    return told('inside')[11] === told('alone')[11];
  });
  assert.equal(lab.read('typed'), '');
}

const TERMINALS: Record<string, Terminal> = {
  foot: { session: sway, command: ['foot'], knowsMode: true, app: 'foot' },
  kitty: { session: sway, command: ['kitty', '-o', 'font_size=6'], knowsMode: true, app: 'kitty' },
  alacritty: { session: sway, command: ['alacritty', '-o', 'font.size=6', '-e'] },
  xterm: { session: i3, command: ['xterm', '-e'] },
  'xfce4-terminal': { session: i3, command: ['xfce4-terminal', '--zoom=-3', '-x'], knowsMode: true },
};

export default Object.fromEntries(
  Object.entries(TERMINALS).map(([name, terminal]): [string, Scenario] => [
    name,
    {
      session: terminal.session,
      packages: [...GSETTINGS, 'xfonts-base', 'tmux', 'neovim', 'hx', name],
      run: (lab) => tryTerminal(lab, terminal),
    },
  ]),
);
