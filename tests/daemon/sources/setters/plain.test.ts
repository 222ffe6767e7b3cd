import { expect, test, vi } from 'vitest';
import { createHome } from '../home.ts';

test('records that ignore the XDG variables are found', async () => {
  const home = await createHome();
  const { xdg } = await import('../../../../config/paths.ts');
  Object.assign(xdg, { config: home.at('config'), state: home.at('state') });
  home.write('.config/variety/wallpaper/wallpaper.jpg.txt', home.picture('a.png'), 60);
  expect(await home.step()).toBe(home.at('a.png'));
  home.link('.local/state/omarchy/current/background', home.picture('b.png'));
  expect(await home.step()).toBe(home.at('b.png'));
});

test("Variety's profile in use is the one that wrote last", async () => {
  const home = await createHome();
  home.write('.config/variety/wallpaper/wallpaper.jpg.txt', home.picture('a.png'), 60);
  home.write('.config/variety-profiles/work/wallpaper/wallpaper.jpg.txt', home.picture('b.png'));
  expect(await home.step()).toBe(home.at('b.png'));
});

test('pywal 3.3.0 ignores XDG_CACHE_HOME, and pywal16 does not', async () => {
  const home = await createHome();
  vi.resetModules();
  vi.doMock('xdg-basedir', () => ({
    xdgCache: home.at('cache'),
    xdgConfig: '',
    xdgData: '',
    xdgState: '',
    xdgRuntime: '',
  }));
  const { pywal } = await import('../../../../daemon/sources/setters/plain.ts');
  const { Records } = await import('../../../../daemon/sources/setter.ts');
  home.write('.cache/wal/wal', '/a.png', 60);
  expect(pywal.read(new Records(() => false))).toMatchObject([{ path: '/a.png' }]);
  home.write('cache/wal/wal', '/b.png');
  expect(pywal.read(new Records(() => false))).toMatchObject([{ path: '/b.png' }]);
});
