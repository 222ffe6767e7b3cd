import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BASIC, createDesk } from '../../../support/desk.ts';
import { BLUE, GREEN, RED } from '../../../support/pictures.ts';

const FOOT = '.config/foot/tinge.ini';
const STYLE = '.config/bar/style.css';

const kept = (desk) =>
  readdirSync(desk.at('.cache/tinge/renderings'), { recursive: true, withFileTypes: true })
    .filter((one) => one.isFile())
    .map(({ parentPath, name }) => `${inflateRawSync(readFileSync(`${parentPath}/${name}`).subarray(4))}`);

test('a scheme that comes again gives what it gave, until an app or a design changes', async () => {
  const desk = createDesk({ config: 'apps = ["foot"]\n' });
  desk.program('foot', 'echo foot version: 1.13.1');
  desk.write(STYLE, 'a { background: #202030; color: #e0e0f0; content: "secret"; }\n');
  await desk.start();
  await desk.tinge('adopt', '--yes', STYLE);
  const under = async (theme) => {
    await desk.tinge('theme', theme);
    return [desk.read(FOOT), desk.read(STYLE)];
  };
  const first = await under('dracula');
  expect(await under('nord')).not.toEqual(first);
  expect(await under('dracula')).toEqual(first);
  expect(kept(desk).join()).toContain('[colors]');
  expect(kept(desk).join()).not.toContain('secret');

  desk.program('foot', 'echo foot version: 1.26.0');
  await under('nord');
  desk.write('.config/bar/.tinge/style.css', 'a { color: #e0e0f0; background: #202030; }\n');
  const changed = await under('dracula');
  expect(changed[0]).toContain('[colors-dark]');
  rmSync(desk.at('.cache/tinge/renderings'), { recursive: true });
  await under('nord');
  expect(await under('dracula')).toEqual(changed);
});

test('the next wallpaper is rendered ahead, and no file shows it until its turn', async () => {
  const desk = createDesk({ config: `apps = ["foot"]\n${BASIC}` });
  const pictures = [];
  for (const [n, rgb] of [RED, GREEN, BLUE].entries()) pictures.push(await desk.picture(`walls/${n}.png`, rgb));
  const [, second, third] = pictures.map(({ special }) => `background=${special.background.slice(1)}`);
  desk.link('wall', pictures[0].path);
  await desk.start();
  await desk.tinge('wallpaper', 'next');
  const ofThird = () => kept(desk).filter((text) => text.includes(pictures[2].colors.color4.slice(1)));
  await expect.poll(ofThird).toHaveLength(1);
  expect(desk.read(FOOT)).toContain(second);
  await desk.tinge('wallpaper', 'next');
  await desk.tinge('stop');
  expect(desk.read(FOOT)).toContain(third);
  // Under any other key, it would have been rendered and kept again.
  expect(ofThird()).toHaveLength(1);
});
