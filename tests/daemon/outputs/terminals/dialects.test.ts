import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isConsole, placesFor } from '../../../../daemon/outputs/terminals/devices.ts';
import { dialectOf } from '../../../../daemon/outputs/terminals/dialects.ts';
import { surveyTable } from '../../../../daemon/outputs/terminals/macos.ts';
import { resetSequencesFor, sequencesFor } from '../../../../daemon/outputs/terminals/sequences.ts';
import { skipReason } from '../../../../daemon/outputs/terminals/skips.ts';
import { colorsOf, openDesk, schemeOf } from './desk.ts';

const scheme = schemeOf(1);
const options = { enabled: true, skip: [], alpha: 80 };
const parts = (bytes) => bytes.split('\x1b]').slice(1);

test.each([
  [{ holder: 'urxvt' }, true],
  [{ holder: 'urxvtd' }, true],
  [{ holder: 'x-terminal-emulator', term: 'rxvt-unicode-256color' }, true],
  [{ holder: 'kitty', term: 'rxvt-unicode-256color' }, false],
  [{ holder: 'xterm' }, false],
])('%j gets alpha and the border: %s', async (kind, gets) => {
  const { terminals, open } = openDesk();
  const window = await open(kind);
  await terminals.show(scheme, { options });
  await window.drain();
  expect(window.colors()).toEqual({ ...colorsOf(scheme), 11: `${gets ? '[80]' : ''}${scheme.background}` });
  expect(window.received().includes(`]708;[80]${scheme.background}`)).toBe(gets);
});

test('foot is sent alpha with its background, and without one goes back to its own', () => {
  expect(sequencesFor(scheme, { holder: 'foot' }, options)).toContain(']11;rgba:0000/0101/1111/cccc\x1b');
  expect(sequencesFor(scheme, { holder: 'foot' })).toBe(`\x1b]111\x1b\\${sequencesFor(scheme)}`);
});

test('an opaque background has no alpha, and an ignored one no border', async () => {
  expect(sequencesFor(scheme, { holder: 'urxvt' })).toContain(`]708;${scheme.background}`);
  const ignoring = [{ holder: 'urxvt' }, { ignore: ['background'] }];
  for (const bytes of [sequencesFor(scheme, ...ignoring), await resetSequencesFor(...ignoring)])
    expect(bytes).not.toMatch(/\](11|708);/);
});

test.each(['[70]black', 'rgba:0000/0000/0000/b333'])('urxvt keeps the opacity of its own %s', async (own) => {
  const { terminals, open, folder } = openDesk();
  writeFileSync(join(folder, '.Xdefaults'), `URxvt.background: ${own}`);
  const window = await open({ holder: 'urxvt', env: { HOME: folder } });
  await terminals.show(scheme);
  await expect.poll(window.colors).toMatchObject({ 11: `[70]${scheme.background}` });
});

test('urxvt is reset to its resources, or else its defaults', async () => {
  const { terminals, open, folder } = openDesk();
  const resources = [
    'URxvt*background: #101010',
    '*.background: red',
    'XTerm*color1: blue',
    '*color2: ?',
    '*color3: gold',
  ];
  writeFileSync(join(folder, '.Xdefaults'), resources.join('\r\n'));
  const window = await open({ holder: 'urxvt', env: { HOME: folder } });
  terminals.show(scheme, { options });
  await terminals.reset();
  await window.drain();
  expect(window.colors()).toMatchObject({ 10: 'Black', 11: '#101010', '4;1': 'Red3', '4;2': 'Green3', '4;3': 'gold' });
});

test.each(['konsole', 'yakuake', 'dolphin', '.kate-wrapped'])('%s is sent nothing, and told why', async (holder) => {
  const { terminals, open } = openDesk();
  const window = await open({ holder });
  terminals.show(scheme);
  await window.drain();
  expect(window.received()).toBe('');
  expect(terminals.report()).toMatchObject([{ state: 'skipped', reason: expect.stringContaining('"konsole"') }]);
});

test("Konsole's variable counts only where the holder is unknown", () => {
  const environment = new Map([['KONSOLE_VERSION', '240800']]);
  expect(skipReason({ environment }, [])).toContain('Konsole');
  expect(skipReason({ environment, holder: 'xterm' }, [])).toBeUndefined();
});

test.each([{ term: 'linux' }, { env: { TERM_PROGRAM: 'iTerm.app' } }])(
  'xterm with %j gets no ESC ] P',
  async (kind) => {
    const { terminals, open } = openDesk();
    const window = await open({ holder: 'xterm', ...kind });
    terminals.show(scheme);
    await terminals.reset();
    await window.drain();
    expect(window.received().replace(/.\[\?0l/, '')).toMatch(/^(.\]\d[^\\]+\\){27}$/);
  },
);

test('the console gets sixteen slots, with the background in 0 and the text in 7', async () => {
  const slots = scheme.colors.with(0, scheme.background).with(7, scheme.foreground);
  expect(parts(sequencesFor(scheme, { console: true })).sort()).toEqual(
    slots.map((color, slot) => `P${slot.toString(16)}${color.slice(1)}`),
  );
  expect(sequencesFor(scheme, { console: true }, { ignore: ['background'] })).not.toContain(']P0');
  expect(await resetSequencesFor({ console: true })).toBe('\x1b]R');
});

test('tty0, serial ports and ptys are no consoles', () => {
  const numbers = [0x400, 0x401, 0x43f, 0x440, 0x8801];
  expect(numbers.filter((number) => isConsole({ number }))).toEqual([0x401, 0x43f]);
});

test('/dev is looked at only by default', () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const inDev = (platform) =>
    ['tty', 'tty0', 'tty2', 'ttyS0', 'ttys0', 'ttys004'].filter((name) =>
      placesFor('/dev/pts', platform).some(({ folder, names }) => folder === '/dev' && names.test(name)),
    );
  vi.stubEnv('TINGE_PTY_DIR', '');
  expect([inDev('linux'), inDev('darwin')]).toEqual([['tty2'], ['ttys004']]);
  vi.stubEnv('TINGE_PTY_DIR', '/dev/pts');
  expect([inDev('linux'), inDev('darwin')]).toEqual([[], []]);
});

test('on macOS, ps tells iTerm2 from Terminal and from what is skipped', () => {
  const survey = surveyTable(`
  500     1 ??       /Users/a/Library/Application Support/iTerm2/iTermServer-3.5.4
  502   501 ttys000  -zsh
  501   500 ttys000  /usr/bin/login
  600     1 ??       /System/Applications/Utilities/Terminal.app/Contents/MacOS/Terminal
  601   600 ttys001  login
  700     1 ??       sshd-session: a@ttys002
  701   700 ttys002  -zsh`);
  const [iterm, terminal, login, vacant] = [0, 1, 2, 3].map((index) => survey({ path: `/dev/ttys00${index}` }));
  expect(parts(sequencesFor(scheme, iterm)).map((part) => part[1])).toEqual([...'0123456789abcdefghljk']);
  expect(sequencesFor(scheme, iterm)).toContain(`\x1b]Ph${scheme.background.slice(1)}\x1b\\`);
  expect(sequencesFor(scheme, terminal)).toBe(sequencesFor(scheme));
  expect([skipReason(login, []), vacant]).toEqual([expect.stringContaining('login'), 'vacant']);
});

test('only xterm itself is given a last sequence that has it repaint', () => {
  const endOf = (holder) => dialectOf({ holder, identified: true }).set({ color1: '#123456' }).slice(-5);
  expect(['xterm', 'alacritty'].map(endOf)).toEqual(['\x1b[?0l', '456\x1b\\']);
});
