import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk, ROOT } from '../../../support/desk.ts';
import { FORMATS, flat, HEIC, jxl, MP4 } from './files.ts';

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const childrenOf = (pid) => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim();

test.each(Object.entries(FORMATS))('makes a scheme from %s, whatever its name', async (_, make) => {
  const desk = createDesk({ config: '' });
  const { colors } = await desk.json('scheme', desk.write('wall.txt', await make()));
  expect(colors.color1).toMatch(/^#[0-9a-f]{6}$/i);
});

test('refuses a bad file in one line', async () => {
  const desk = createDesk({ config: '' });
  const { code, stderr } = await desk.attempt('scheme', desk.write('wall.jpg', '<!doctype html><p>Not found'));
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.*wall\.jpg: is not a picture.*\n$/);
});

test('says that a video needs ffmpeg', async () => {
  const desk = createDesk({ config: '', env: { PATH: '/nonexistent' } });
  const { code, stderr } = await desk.attempt('scheme', desk.write('wall', MP4));
  expect(code).toBe(1);
  expect(stderr).toContain('wall: is a video, which needs ffmpeg');
});

test.each(['client', 'decoder'])('leaves no ffmpeg behind when the %s is killed', async (victim) => {
  const desk = createDesk({ config: '' });
  desk.program('ffmpeg', 'echo $$ $PPID > ~/pids; exec sleep 60');
  const client = desk.spawn('tinge', 'scheme', desk.write('wall', MP4));
  await expect.poll(() => desk.read('pids')).toMatch(/\n/);
  const [ffmpeg, decoder] = desk.read('pids').split(' ').map(Number);
  process.kill(victim === 'client' ? client.pid : decoder, 'SIGKILL');
  await expect.poll(() => isRunning(ffmpeg)).toBe(false);
});

test('replaces the decoder after a wasm decode', async () => {
  const desk = createDesk({ config: '[wallpaper]\nsource = "none"\n' });
  const daemon = await desk.start();
  await expect.poll(() => childrenOf(daemon.pid)).not.toBe('');
  const first = childrenOf(daemon.pid);
  await desk.tinge('run', desk.write('a.heic', HEIC));
  await expect.poll(() => childrenOf(daemon.pid)).toMatch(new RegExp(`^(?!${first}$)\\d+$`));
  await desk.tinge('run', desk.write('b.jxl', await jxl()));
});

test.each([
  ['djxl', () => readFileSync(new URL('hlg.jxl', import.meta.url))],
  ['heif-convert', () => HEIC],
])('falls back to %s without the optional packages', async (program, make) => {
  const desk = createDesk({ config: '', env: { PATH: '/nonexistent' } });
  cpSync(join(ROOT, 'dist'), desk.at('app/dist'), { recursive: true });
  for (const folder of ['app/node_modules', 'tmp']) mkdirSync(desk.at(folder));
  symlinkSync(join(ROOT, 'node_modules/sharp'), desk.at('app/node_modules/sharp'));
  const args = [desk.at('app/dist/tinge.js'), 'scheme', desk.write('wall', await make())];
  const run = () =>
    spawnSync(process.execPath, args, { env: { ...desk.env, TMPDIR: desk.at('tmp') }, encoding: 'utf8' });
  expect(run().stderr).toMatch(new RegExp(`needs .*${program}`));

  desk.write('decoded.png', await flat().png().toBuffer());
  desk.program(program, `PATH='${process.env.PATH}' cp ~/decoded.png "$2"`);
  expect(run()).toMatchObject({ status: 0 });
  expect(readdirSync(desk.at('tmp'))).toEqual([]);
});

test("a large JPEG XL goes to the desktop's thumbnailer, and is decoded whole if that fails", async () => {
  const desk = createDesk({ env: { XDG_DATA_DIRS: '/nonexistent' } });
  desk.write('.local/share/thumbnailers/a.thumbnailer', 'Exec=thumb -s %s %u %o\nMimeType=image/png;image/jxl;\n');
  // Flat red, 3100 by 3000, which libjxl takes seconds to write.
  desk.write('large.jxl', readFileSync(new URL('large.jxl', import.meta.url)));
  const blue = await desk.picture('blue.png', [40, 80, 200]);
  desk.program('thumb', 'cp ~/blue.png "$4"');
  expect((await desk.json('scheme', '-n', 'large.jxl')).colors).toEqual(blue.colors);
  desk.program('thumb', 'exit 1');
  expect((await desk.json('scheme', '-n', 'large.jxl')).colors).not.toEqual(blue.colors);
});

test.runIf(process.platform === 'linux')('both processes have names that `top` shows', async () => {
  const { pid } = await createDesk({ config: '' }).start();
  await expect.poll(() => childrenOf(pid)).not.toBe('');
  const names = () => [pid, childrenOf(pid)].map((one) => readFileSync(`/proc/${one}/comm`, 'utf8').trim());
  await expect.poll(names).toEqual(['tinged', 'tinged-decoder']);
});
