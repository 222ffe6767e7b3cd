// A release as its users meet it: from the .deb, on a hand-made desktop that is kept in git.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { asRoot } from '../guest/as-root.ts';
import type { Lab } from '../guest/lab.ts';
import { CHECKOUT, DEB, INSIDE } from '../guest/places.ts';
import type { Scenario } from '../guest/scenario.ts';
import { type Frame, pixelsOf } from '../guest/screen.ts';
import {
  commit,
  git,
  isClean,
  OWN_ACCENT,
  OWN_COLORS,
  openStyledDesktop,
  STYLED_PACKAGES,
} from '../guest/styled-desktop.ts';
import { doctorIsContent, follows, type Mode, schemeOf } from '../guest/tinge.ts';
import { sway } from '../sessions/sway.ts';
import service from './service.ts';

const FRAME_MS = 1500;

const base = {
  session: { ...sway, needs: 'systemd', packages: [...sway.packages, ...service.session.packages] },
  packages: STYLED_PACKAGES,
  fromDeb: true,
} satisfies Partial<Scenario>;

const agreeing = (lab: Lab, command: string) => lab.run('sh', '-c', `yes | ${command}`);
const unit = (lab: Lab, key: string) => lab.run('systemctl', '--user', 'show', '--value', '-p', key, 'tinged');

/** Waits until the whole desktop has a picture's colours and has stopped moving. */
async function settled(lab: Lab, name: string, mode: Mode = 'dark'): Promise<Frame> {
  const { ui } = await schemeOf(lab, await follows(lab, new RegExp(`/${name}.jpg$`)), mode);
  const barOf = (frame: Frame) => ({ ...frame, rgb: frame.rgb.subarray(0, frame.width * 42 * 3) });
  const frames: Frame[] = [];
  await lab.screenIs(`${name} in ${mode}`, (frame) => {
    frames.push(frame);
    const isStill = frames.length > 3 && frames.slice(-4).every(({ rgb }) => rgb.equals(frame.rgb));
    const isNew = pixelsOf(ui.accent, barOf(frame)) > 1000 && pixelsOf(OWN_ACCENT, frame, 0) < 100;
    return isStill && isNew && pixelsOf(ui.background, frame) > 80_000;
  });
  return frames.at(-1) as Frame;
}

async function saveAnimation(frames: Frame[]): Promise<void> {
  const { width = 0, height = 0 } = frames[0] ?? {};
  const raw = { width, height: height * frames.length, pageHeight: height, channels: 3 } as const;
  await sharp(Buffer.concat(frames.map(({ rgb }) => rgb)), { raw })
    .gif({ delay: frames.map(() => FRAME_MS), dither: 0.4 })
    .toFile(join(INSIDE.results, 'desktop.gif'));
}

async function uninstall(lab: Lab): Promise<void> {
  await agreeing(lab, 'tinge uninstall');
  await lab.sees('its own colours again', OWN_COLORS, 1000);
  assert.equal(await unit(lab, 'ActiveState'), 'inactive');
  // Back to the first commit, with the files as they are.
  await git(lab, 'reset', '--quiet', 'original');
  await isClean(lab);
}

export default {
  'new-user': {
    ...base,
    async run(lab) {
      await openStyledDesktop(lab);
      await agreeing(lab, 'tinge init');
      const frames = [await settled(lab, 'dusk')];
      await commit(lab, 'adopted');
      for (const name of ['ember', 'aurora', 'golden-hour', 'deep-water']) {
        await lab.run('tinge', 'wallpaper', name === 'ember' ? 'next' : lab.at(`walls/${name}.jpg`));
        frames.push(await settled(lab, name));
      }
      await lab.run('tinge', 'wallpaper', lab.at('walls/meadow.jpg'));
      await lab.run('tinge', 'mode', 'toggle');
      await saveAnimation([...frames, await settled(lab, 'meadow', 'light')]);
      assert.equal(await git(lab, 'status', '--porcelain'), '');

      const config = lab.read('.config/tinge/config.toml');
      lab.write('.config/tinge/config.toml', config.replace('[wallpaper]', '$&\nevery = "10s"'));
      await follows(lab, /midnight/);
      lab.write('.config/tinge/config.toml', config);
      await doctorIsContent(lab);
      await uninstall(lab);
      assert(!existsSync(lab.at('.config/dconf')), "dconf's folder is left");
    },
  },

  upgrade: {
    ...base,
    checkout: 'tinge-0.2.0',
    async run(lab) {
      await asRoot(lab, `dpkg -i ${CHECKOUT}/packages/tinge_0.2.0_*.deb`);
      await openStyledDesktop(lab);
      // 0.2.0 makes that folder, and leaves it to the user.
      lab.write('.config/.git/info/exclude', 'dconf/\n');
      await agreeing(lab, 'tinge init');
      await follows(lab, /dusk/);
      await commit(lab, 'wired');

      const old = await unit(lab, 'MainPID');
      await asRoot(lab, `dpkg -i ${DEB}`);
      await lab.until('the new daemon runs', async () => ![old, '0'].includes(await unit(lab, 'MainPID')));
      await lab.run('swaymsg', `output * bg ${lab.at('walls/lagoon.jpg')} fill`);
      const { background } = await schemeOf(lab, await follows(lab, /lagoon/));
      await lab.sees('a change before init', [background], 80_000);

      await agreeing(lab, 'tinge init');
      await settled(lab, 'lagoon');
      await commit(lab, 'adopted');
      await lab.run('tinge', 'wallpaper', 'next');
      await settled(lab, 'lavender');
      assert.equal(await git(lab, 'status', '--porcelain'), '');
      await doctorIsContent(lab);
      await uninstall(lab);
    },
  },
} satisfies Record<string, Scenario>;
