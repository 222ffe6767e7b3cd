import { join } from 'node:path';
import { home } from '../../../config/paths.ts';
import { type Setter, writtenAt } from '../setter.ts';

/** Their formats are private, so they only tell when to ask. */
const STORES = ['com.apple.wallpaper/Store/Index.plist', 'Dock/desktoppicture.db'].map((name) =>
  join(home, 'Library/Application Support', name),
);

/** A line for each screen. Asking AppKit needs no consent, as asking Finder would. */
const SCRIPT = `ObjC.import('AppKit');
$.NSScreen.screens.js.map((screen) => $.NSWorkspace.sharedWorkspace.desktopImageURLForScreen(screen).path.js).join('\\n')`;

export const macos: Setter = {
  probe: {
    files: STORES,
    async ask(session) {
      const printed = await session.outputOf('osascript', '-l', 'JavaScript', '-e', SCRIPT);
      const at = Math.max(...STORES.map(writtenAt));
      return printed?.split('\n').map((path, screen) => ({ path, output: `${screen}`, record: 'osascript', at }));
    },
  },
};
