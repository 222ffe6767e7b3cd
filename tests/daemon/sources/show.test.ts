import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHome } from './home.ts';

const RECORD_CALL = 'printf "%s|" "$@" >> "$HOME/calls"; echo >> "$HOME/calls"';
/** It waits without a child, which would bear the setter's name for a moment. */
const STAY = 'read _ </dev/ptmx';

const words = (...all) => Buffer.from(Uint32Array.from(all).buffer);
const text = (value) =>
  Buffer.concat([words(value.length + 1), Buffer.from(value), Buffer.alloc(4 - (value.length % 4))]);

/** A compositor that has only monitors. */
async function compositor(path, monitors) {
  const server = createServer((socket) => {
    const send = (object, opcode, ...parts) =>
      socket.write(Buffer.concat([words(object, ((Buffer.concat(parts).length + 8) << 16) | opcode), ...parts]));
    socket.on('error', () => {});
    socket.on('data', (bytes: Buffer) => {
      for (let at = 0, size = 0; at < bytes.length; at += size) {
        size = bytes.readUInt16LE(at + 6);
        const made = bytes.readUInt32LE(at + size - 4);
        if (bytes.readUInt32LE(at) !== 1) send(made, 4, text(monitors[bytes.readUInt32LE(at + 8)]));
        else if (bytes.readUInt16LE(at + 4) === 0) send(made, 0, words(0));
        else for (const index of monitors.keys()) send(made, 0, words(index), text('wl_output'), words(4));
      }
    });
  }).listen(path);
  onTestFinished(() => void server.close());
  await once(server, 'listening');
}

async function desktop(settings = {}, env: object = { WAYLAND_DISPLAY: 'wayland-9' }) {
  const home = await createHome(settings, env);
  await compositor(home.at('run/display'), ['TEST-1', 'TEST-2']);
  if ('WAYLAND_DISPLAY' in env) home.link('run/wayland-9', 'display');
  const { findScreen, showWithAnySetter } = await import('../../../daemon/sources/show.ts');
  const { runningPrograms } = await import('../../../daemon/processes/running.ts');
  const running = (name) => runningPrograms([name]);
  return {
    ...home,
    running,
    showWithAnySetter,
    a: home.picture('walls/a.png'),
    b: home.picture('walls/b, #2.png'),
    screen: (output?) => findScreen(home.settings as never, output),
    show: async (picture, output?) => (await findScreen(home.settings as never, output)).show(picture),
    client: (name, more = '') => home.program(name, `${RECORD_CALL}\n${more}`),
    calls: () => fs.readFileSync(home.at('calls'), 'utf8').replaceAll(home.at('walls/'), '').trim().split('\n'),
    async run(name, args: string[] = [], variables = {}) {
      home.program(name, `echo; ${STAY}`);
      const { pid, stdout } = spawn(home.at(`bin/${name}`), args, { env: { ...process.env, ...variables } });
      onTestFinished(() => {
        for (const one of running(name)) process.kill(one.pid);
      });
      // The shell has opened its script by now, so a test may replace that.
      await once(stdout, 'data');
      await expect.poll(() => running(name).map((one) => one.pid)).toContain(pid);
    },
  };
}

test('an installed setter is not started, except for a stand-in', async () => {
  const desk = await desktop();
  desk.client('swww');
  await expect(desk.screen()).rejects.toThrow('no wallpaper setter is running');
  await desk.showWithAnySetter(desk.a);
  expect(desk.calls()).toEqual(['img|a.png|']);
});

test('wallpaper.path keeps its style, and a picture there is left alone', async () => {
  const desk = await desktop({ 'wallpaper.path': '~/wall' });
  desk.link('wall', 'walls/a.png');
  const screen = await desk.screen();
  await screen.show(desk.b);
  expect(fs.readlinkSync(desk.at('wall'))).toBe('walls/b, #2.png');
  await screen.putBack();
  expect(fs.readlinkSync(desk.at('wall'))).toBe('walls/a.png');
  await expect(desk.screen('TEST-1')).rejects.toThrow('one picture for all monitors');

  fs.rmSync(desk.at('wall'));
  for (const [before, after] of [
    ['\ufeff# mine\r\n"~/walls/a.png"\r\n', '\ufeff# mine\r\n"~/walls/b, #2.png"\r\n'],
    [`file://${desk.a}`, `file://${desk.at('walls')}/b%2C%20%232.png`],
  ]) {
    desk.write('wall', before);
    await desk.show(desk.b);
    expect(fs.readFileSync(desk.at('wall'), 'utf8')).toBe(after);
  }
  desk.picture('wall');
  await expect(desk.screen()).rejects.toThrow('never overwrites');
});

test("swww keeps each monitor's fit and its daemon's transition, and wallpaper.path follows only on success", async () => {
  const desk = await desktop({ 'wallpaper.path': '~/wall' });
  desk.link('wall', desk.a);
  await desk.run('swww-daemon', [], { SWWW_TRANSITION: 'wipe' });
  desk.write('.cache/swww/1.0/TEST-1', `\0fit\0Nearest\0${desk.a}`);
  desk.write('.cache/swww/1.0/TEST-2', `\0crop\0Lanczos3\0${desk.a}`);
  desk.program('swww', 'echo "Error: no room" >&2; exit 1');
  await expect(desk.show(desk.b)).rejects.toThrow('swww did not take the wallpaper: Error: no room');
  expect(fs.readlinkSync(desk.at('wall'))).toBe(desk.a);

  desk.program('swww', 'echo "$SWWW_TRANSITION $*" >> "$HOME/calls"');
  await desk.show(desk.b);
  expect(desk.calls().sort()).toEqual([
    'wipe img --outputs=TEST-1 --resize=fit --filter=Nearest b, #2.png',
    'wipe img --outputs=TEST-2 --resize=crop --filter=Lanczos3 b, #2.png',
  ]);
  expect(fs.readlinkSync(desk.at('wall'))).toBe(desk.b);
  await expect(desk.screen('DP-9')).rejects.toThrow('swww has no monitor "DP-9"; choose from TEST-1, TEST-2');
});

test('waypaper is used while the picture is its own, but never by a stand-in, which its hook may be running', async () => {
  const desk = await desktop();
  await desk.run('wpaperd');
  desk.link('.local/state/wpaperd/wallpapers/TEST-1', desk.a);
  desk.client('wpaperctl');
  desk.client('waypaper');
  const c = desk.picture('walls/c.png');
  for (const noted of [desk.b, desk.a]) {
    desk.write('.config/waypaper/config.ini', `[Settings]\nwallpaper = ${noted}\n`);
    await desk.show(c, 'test-2');
  }
  await desk.showWithAnySetter(desk.a);
  await desk.showWithAnySetter(c);
  expect(desk.calls()).toEqual(['set|c.png|TEST-2|', '--wallpaper|c.png|--monitor|TEST-2|', 'set|c.png|']);
});

test('swaybg is replaced by one process that keeps the other monitor, and stays where the new one fails', async () => {
  const desk = await desktop();
  await desk.run('swaybg', ['-i', desk.a, '-m', 'center', '-c', '#102030']);
  const commands = () => desk.running('swaybg').map(({ args }) => args.slice(1).join(' '));
  const screen = await desk.screen('TEST-2');
  await screen.show(desk.b);
  const forAll = `-o * -i ${desk.a} -m center -c #102030`;
  expect(commands()).toEqual([`${forAll} -o TEST-2 -i ${desk.b} -m center -c #102030`]);
  await screen.putBack();
  desk.program('swaybg.new', 'echo "no such mode"; exit 1');
  fs.renameSync(desk.at('bin/swaybg.new'), desk.at('bin/swaybg'));
  await expect(desk.show(desk.b)).rejects.toThrow('no such mode');
  expect(commands()).toEqual([forAll]);
});

test('mpvpaper goes on playing on the other monitor', async () => {
  const desk = await desktop();
  await desk.run('mpvpaper', ['-p', '-o', 'loop', 'TEST-1', '/film.mp4']);
  await desk.show(desk.b, 'TEST-2');
  const commands = () => desk.running('mpvpaper').map(({ args }) => args.slice(1).join('|'));
  expect(commands().sort()).toEqual([
    `-p|-o|loop image-display-duration=inf|TEST-2|${desk.b}`,
    '-p|-o|loop|TEST-1|/film.mp4',
  ]);
});

test('hyprpaper before 0.8 preloads, keeps its fit and frees the old picture', async () => {
  const desk = await desktop();
  const c = desk.picture('walls/c.png');
  desk.write('.config/hypr/hyprpaper.conf', 'wallpaper = ,contain:/first.png\n');
  desk.write('active', `TEST-1 = ${desk.a}`);
  desk.program(
    'hyprctl',
    `[ "$2" = listactive ] && exec cat ~/active\n${RECORD_CALL}\necho "TEST-1 = ${c}" >~/active; echo ok`,
  );
  await desk.run('hyprpaper');
  await desk.show(c);
  expect(desk.calls()).toEqual([
    'hyprpaper|preload|c.png|',
    'hyprpaper|wallpaper|,contain:c.png|',
    'hyprpaper|unload|a.png|',
  ]);
});

test('feh and nitrogen keep their fit and the other head, and whichever was used last is called', async () => {
  const desk = await desktop({}, { DISPLAY: 'nowhere' });
  desk.program('xrandr', 'printf "Monitors: 2\\n 0: +*TEST-1 1x1\\n 1: +TEST-2 1x1\\n"');
  desk.client('feh');
  desk.client('nitrogen');
  desk.write('.fehbg', `feh --no-fehbg --bg-max --image-bg '#111' '${desk.a}'`, 10);
  await desk.show(desk.b, 'TEST-2');
  desk.write('.config/nitrogen/bg-saved.cfg', `[xin_0]\nfile=${desk.a}\nmode=2\nbgcolor=#123456\n`);
  await desk.show(desk.b, '0');
  expect(desk.calls()).toEqual([
    '--bg-max|--image-bg|#111|a.png|b, #2.png|',
    '--save|--head=0|--set-centered|--set-color=#123456|b, #2.png|',
  ]);
});

test('COSMIC gets an entry for one monitor, with the settings of that for all', async () => {
  const desk = await desktop();
  const file = (key) => desk.at(`.config/cosmic/com.system76.CosmicBackground/v1/${key}`);
  const read = (...keys) => keys.map((key) => fs.readFileSync(file(key), 'utf8'));
  const all = '(output: "all", source: Color(Single((0.0, 0.1, 0.2))), scaling_mode: Stretch)';
  desk.write(file('all').slice(desk.at('').length), all);
  await desk.run('cosmic-bg');
  const screen = await desk.screen('TEST-2');
  await screen.show(desk.b);
  expect(read('all', 'output.TEST-2', 'backgrounds', 'same-on-all')).toEqual([
    all,
    `(output: "TEST-2", source: Path("${desk.b}"), scaling_mode: Stretch)`,
    '["TEST-2"]',
    'false',
  ]);
  await screen.putBack();
  expect(read('same-on-all')).toEqual(['true']);
});

test('DankMaterialShell with a picture for each monitor is told of each', async () => {
  const desk = await desktop();
  await desk.run('qs', ['-p', '/usr/share/quickshell/dms']);
  desk.program('qs.new', `shift 5; [ "$2" = set ] && echo 'ERROR: Per-monitor mode enabled.' && exit\n${RECORD_CALL}`);
  fs.renameSync(desk.at('bin/qs.new'), desk.at('bin/qs'));
  await desk.show(desk.b);
  expect(desk.calls()).toEqual(['wallpaper|setFor|TEST-1|b, #2.png|', 'wallpaper|setFor|TEST-2|b, #2.png|']);
});

test('"latest" follows the monitor whose picture changed, though the record is one for all', async () => {
  const desk = await desktop({ 'wallpaper.output': 'latest' });
  const c = desk.picture('walls/c.png');
  const after = (...paths) => {
    desk.write('.fehbg', `feh --bg-fill '${paths.join("' '")}'`);
    return desk.step();
  };
  expect(await after(desk.a, desk.b)).toBe(desk.a);
  expect(await after(desk.a, c)).toBe(c);
  expect(await after(desk.a, c)).toBeUndefined();
  expect(await after(desk.b, c)).toBe(desk.b);
});

test('"focused" follows niri from monitor to monitor by its events', async () => {
  const desk = await desktop({ 'wallpaper.output': 'focused' });
  const listeners = [];
  const niri = createServer((socket) => listeners.push(socket.on('error', () => {}))).listen(
    desk.at('run/niri.1.sock'),
  );
  onTestFinished(() => void niri.close());
  vi.stubEnv('NIRI_SOCKET', desk.at('run/niri.1.sock'));
  desk.link('.local/state/wpaperd/wallpapers/TEST-1', desk.a);
  desk.link('.local/state/wpaperd/wallpapers/TEST-2', desk.b);
  desk.program('niri', 'cat ~/focus');
  desk.write('focus', '{"name":"TEST-2"}');
  const live = await desk.follow();
  expect(live.picture).toBe(desk.b);
  await expect.poll(() => listeners.length).toBe(1);
  desk.write('focus', '{"name":"TEST-1"}');
  listeners[0].write('{"WorkspaceActivated":{"id":1,"focused":true}}\n');
  await expect.poll(() => live.picture).toBe(desk.a);
});
