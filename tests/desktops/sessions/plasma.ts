import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Lab } from '../guest/lab.ts';
import { RUNTIME } from '../guest/places.ts';
import { Program } from '../guest/program.ts';
import { onX11 } from './x11.ts';

const SHELL = ['call', '--session', '--dest', 'org.kde.plasmashell', '--object-path', '/PlasmaShell', '--method'];

/** Runs a script in Plasma's shell, once that has a desktop. */
export const plasmaScript = (lab: Lab, script: string): Promise<void> =>
  lab.untilSucceeds(
    'gdbus',
    ...SHELL,
    'org.kde.PlasmaShell.evaluateScript',
    `var desktop = desktops()[0]; desktop.id; ${script}`,
  );

const PACKAGES = [
  'plasma-workspace',
  'plasma-desktop',
  'breeze',
  'plasma-integration',
  'kactivitymanagerd',
  'desktop-base',
];

async function startWith(lab: Lab, start: () => unknown): Promise<void> {
  await lab.export({
    XDG_CURRENT_DESKTOP: 'KDE',
    KDE_FULL_SESSION: 'true',
    KDE_SESSION_VERSION: '6',
    XDG_MENU_PREFIX: 'plasma-',
  });
  lab.write('.config/ksplashrc', '[KSplash]\nEngine=none\nTheme=None\n');
  await start();
  await plasmaScript(lab, '');
}

export const plasma = onX11([...PACKAGES, 'kwin-x11'], (lab) =>
  startWith(lab, () => Program.start('startplasma-x11', [], { KWIN_COMPOSE: 'N' })),
);

/** Its compositor draws into a window that fills the X server's screen, from which screenshots are taken. */
export const plasmaOnWayland = onX11([...PACKAGES, 'kwin-wayland', 'qt6-wayland', 'foot'], (lab) =>
  startWith(lab, async () => {
    const size = ['--width', '1024', '--height', '640'];
    Program.start('kwin_wayland', ['--x11-display', ':7', '--no-lockscreen', ...size], { KWIN_COMPOSE: 'Q' });
    await lab.until('KWin listens', () => existsSync(join(RUNTIME, 'wayland-0')));
    await lab.export({ WAYLAND_DISPLAY: 'wayland-0', XDG_SESSION_TYPE: 'wayland', DISPLAY: '' });
    lab.start('kded6');
    lab.start('plasmashell');
  }),
);
