import { existsSync, readFileSync, statSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BASIC, createDesk } from '../../../support/desk.ts';
import { BLUE, draw, GREEN, RED, ramp } from '../../../support/pictures.ts';

const HOOK = `hook = 'echo "$TINGE_TARGET" >> ~/hooked'`;
const entry = (picture: string, target = '~/lock.png') =>
  `${BASIC}lock = { picture = ${picture}, target = "${target}", ${HOOK} }\n`;

async function look(path: string) {
  const { data, info } = await sharp(readFileSync(path)).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) => [...data.subarray((y * info.width + x) * 3).subarray(0, 3)];
  return { size: `${info.width}x${info.height}`, at };
}
const strongest = async (path: string) => {
  const rgb = (await look(path)).at(0, 0);
  return rgb.indexOf(Math.max(...rgb));
};

test('with no daemon, the command leaves an upright, cropped and blurred copy, and the undo gives back what was there', async () => {
  const desk = createDesk({
    config: `${entry('{ size = "40x60", blur = 8 }')}plain = { picture = {}, target = "~/plain.JPG" }`,
  });
  // Red on the left, which the EXIF rotation puts on top.
  const sideways = draw(120, 80, (x) => (x < 60 ? [255, 0, 0] : [0, 0, 255])).withMetadata({ orientation: 6 });
  desk.link('wall', desk.write('a.jpg', await sideways.jpeg().toBuffer()));
  const own = Buffer.concat([await ramp(GREEN), Buffer.alloc(17 * 1024 * 1024)]);
  desk.write('lock.png', own);
  await desk.tinge('refresh');

  const [lock, plain] = [await look(desk.at('lock.png')), await look(desk.at('plain.JPG'))];
  expect([lock.size, plain.size]).toEqual(['40x60', '80x120']);
  expect((await sharp(readFileSync(desk.at('plain.JPG'))).metadata()).format).toBe('jpeg');
  expect(lock.at(20, 0)[0]).toBeGreaterThan(240);
  expect(lock.at(20, 25)[2]).toBeGreaterThan(40);
  expect(plain.at(40, 50)[2]).toBeLessThan(20);

  await desk.tinge('reset', '--files');
  expect(readFileSync(desk.at('lock.png')).equals(own)).toBe(true);
  expect(existsSync(desk.at('plain.JPG'))).toBe(false);
});

test('the newest wallpaper wins, the hook follows it, and neither a mode, a theme nor a restart redoes it', async () => {
  const desk = createDesk({ config: entry('{ blur = 2 }') });
  const [red, blue] = [desk.write('red.png', await ramp(RED)), desk.write('blue.png', await ramp(BLUE))];
  const daemon = await desk.start();
  await desk.tinge('run', red);
  await desk.tinge('run', blue);
  await expect.poll(() => strongest(desk.at('lock.png'))).toBe(2);
  await expect.poll(() => desk.read('hooked')).toContain(desk.at('lock.png'));

  daemon.kill();
  await daemon.ended;
  const { ctimeMs } = statSync(desk.at('lock.png'));
  // Any new attempt would now fail.
  Object.assign(desk.env, { TMPDIR: '/nowhere' });
  await desk.tinge('mode', 'light');
  await desk.tinge('theme', 'nord');
  expect(statSync(desk.at('lock.png')).ctimeMs).toBe(ctimeMs);
});

test('a copy that is handed to the setter is not taken for a new wallpaper', async () => {
  const config = `[templates]\nlock = { picture = { blur = 2 }, target = "~/lock.png" }`;
  const desk = createDesk({ config });
  const set = (path: string) => desk.write('.fehbg', `#!/bin/sh\nfeh --no-fehbg --bg-fill '${path}'\n`);
  const [red, blue] = [desk.write('red.png', await ramp(RED)), desk.write('blue.png', await ramp(BLUE))];
  set(red);
  await desk.tinge('refresh');
  set(desk.at('lock.png'));
  await desk.tinge('refresh');
  expect((await desk.json('scheme')).wallpaper).toBe(red);
  await desk.tinge('run', blue);
  expect(await strongest(desk.at('lock.png'))).toBe(2);
});

test('`wallpaper next` passes over a copy that lies among the wallpapers', async () => {
  const desk = createDesk({ config: entry('{}', '~/walls/b.png') });
  const last = desk.write('walls/c.png', await ramp(BLUE));
  desk.link('wall', desk.write('walls/a.png', await ramp(RED)));
  await desk.tinge('refresh');
  await desk.tinge('wallpaper', 'next');
  expect((await desk.tinge('wallpaper')).trim()).toBe(last);
});

test.for([
  ['{ size = "wide" }', '~/lock.png', /picture\.size.* such as "1920x1080".* not "wide"/],
  ['{ blur = -1 }', '~/lock.png', /picture\.blur.* from 0 to 1000/],
  ['{}', '~/lock.gif', /lock\.gif: must end in \.png/],
  ['{}', '~/a.png', /a\.png: is a file that tinge reads/],
] as const)('%s for %s is refused with one message', async ([picture, target, message]) => {
  const desk = createDesk({ config: entry(picture, target) });
  const bytes = await ramp(RED);
  const { code, stderr } = await desk.attempt('run', desk.write('a.png', bytes));
  expect([code === 0, stderr.trim().split('\n')]).toEqual([false, [expect.stringMatching(message)]]);
  expect(readFileSync(desk.at('a.png'))).toEqual(bytes);
});

test("the lock screens get a copy, unless the user's config has a picture of its own", async () => {
  const config = `apps = ["hyprlock"]\n[templates]\nswaylock = { app = "swaylock", picture = { blur = 5 } }`;
  const desk = createDesk({ config });
  const red = desk.write('red.png', await ramp(RED));
  desk.write('.config/hypr/hyprlock.conf', 'background {\n  path = $tinge_wallpaper\n}\n');
  await desk.tinge('run', red);
  expect(desk.read('.config/swaylock/config')).toContain('\nimage=~/.local/state/tinge/swaylock.jpg\n');
  expect(desk.read('.config/hypr/tinge-lock.conf')).toContain('$tinge_wallpaper = ~/.local/state/tinge/hyprlock.jpg\n');
  for (const app of ['swaylock', 'hyprlock']) expect(await strongest(desk.at(`.local/state/tinge/${app}.jpg`))).toBe(0);

  const other = createDesk({ config });
  other.write('.config/swaylock/config', 'image=~/mine.png\n');
  await other.tinge('run', red);
  expect(other.read('.config/swaylock/config').match(/^image.*/gm)).toEqual(['image=~/mine.png']);
});
