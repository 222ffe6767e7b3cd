import { appendFileSync } from 'node:fs';
import { app } from '../../tests/desktops/guest/app.ts';
import { Program } from '../../tests/desktops/guest/program.ts';
import { follows, pictureAt, setWallpaper } from '../../tests/desktops/guest/tinge.ts';
import { SWAY_BASICS, SWAY_CONFIG, sway } from '../../tests/desktops/sessions/sway.ts';

export default app({
  name: 'sway',
  session: sway,
  isSession: true,
  open: (lab) => lab.start('foot'),
  color: ({ ui }) => ui.accent,
  follows: 'live',
  check: ['env', 'WLR_BACKENDS=headless', 'WLR_RENDERER=pixman', 'sway', '--validate'],
  async also(lab) {
    await lab.run('swaymsg', `output * bg ${pictureAt(lab, 'red')} fill`);
    const before = await lab.until('swaybg runs', () => Program.named('swaybg').at(-1));
    await lab.run('tinge', 'apps', 'disable', 'sway');
    await lab.until('sway has reloaded', () => !before.isAlive());
    await lab.untilSucceeds('pgrep', '-f', '^swaybg .*red.png');

    // A design of the user's follows with no reload.
    appendFileSync(lab.at(SWAY_CONFIG), 'set $mine #b48ef0\nclient.focused $mine $mine #15161e $mine $mine\n');
    await lab.run('tinge', 'apps', 'enable', 'sway');
    const setter = await lab.until('swaybg runs', () => Program.named('swaybg').at(-1));
    const mine = () => lab.read(SWAY_CONFIG).match(/(?<=\$mine )#\w+/)?.[0] ?? '';
    for (const picture of ['blue', 'red'] as const) {
      const before = mine();
      setWallpaper(lab, picture);
      await follows(lab, picture);
      await lab.until('the config has a new colour', () => mine() !== before);
      await lab.sees(`${picture} in the user's design`, [mine()]);
    }
    setter.assertAlive('a change of an adopted config');
    await lab.run('tinge', 'apps', 'disable', 'sway');
    lab.write(SWAY_CONFIG, SWAY_BASICS);
    await lab.run('tinge', 'apps', 'enable', 'sway');
  },
});
