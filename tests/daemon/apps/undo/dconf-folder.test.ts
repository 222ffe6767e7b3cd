import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDesk } from '../../../support/desk.ts';
import { withGsettings } from '../../../support/gsettings.ts';

const FOLDER = '.config/dconf';

test.each([
  ['that tinge made is ignored, and goes', () => {}, () => {}, undefined],
  ['that other programs have used since stays', () => {}, (desk) => desk.write('dconf/other key', ''), ['user']],
  ['that was there is left alone', (desk) => desk.write(`${FOLDER}/user`, ''), () => {}, ['user']],
])("dconf's folder %s", async (_, before, meanwhile, left) => {
  const desk = createDesk({ config: 'apps = ["desktop"]', env: { PATH: '/nowhere', WAYLAND_DISPLAY: 'wayland-1' } });
  withGsettings(desk, { 'org.gnome.desktop.interface color-scheme': 'default' });
  const database = `mkdir -p ${FOLDER}; head -c $((32 + 99 * $(ls dconf | grep -c ' '))) /dev/zero > ${FOLDER}/user`;
  desk.write('bin/gsettings', `${desk.read('bin/gsettings')}status=$?; [ $1 = get ] || { ${database}; }; exit $status`);
  before(desk);
  const wasThere = existsSync(desk.at(FOLDER));
  await desk.tinge('run', '--color', 'teal', '--mode', 'dark');
  expect(desk.read(`${FOLDER}/.gitignore`)).toBe(wasThere ? undefined : '*\n');
  meanwhile(desk);
  await desk.tinge('uninstall', '--yes');
  expect(existsSync(desk.at(FOLDER)) ? readdirSync(desk.at(FOLDER)) : undefined).toEqual(left);
});
