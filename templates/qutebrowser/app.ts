import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { AppCode } from '../../daemon/apps/contract.ts';
import { socketsIn } from '../../daemon/apps/search.ts';

const SOCKET_FOLDERS = ['qutebrowser', 'app/org.qutebrowser.qutebrowser/qutebrowser'];
const SOURCE = 'config.source("tinge.py")';
const PATIENCE_MS = 3000;

function send(socket: string, command: string): Promise<unknown> {
  const message = `${JSON.stringify({ args: [command], target_arg: 'tab-silent', protocol_version: 1 })}\n`;
  return new Promise((resolve) => {
    const browser = connect(socket).on('error', resolve).on('close', resolve);
    browser.setTimeout(PATIENCE_MS, () => browser.destroy()).end(message, () => browser.destroy());
  });
}

export default {
  // With a config.py, the settings that were made inside the browser are read only on request.
  wire: (found) => [
    found.line('$XDG_CONFIG_HOME/qutebrowser/config.py', `if (config.configdir / "tinge.py").exists(): ${SOURCE}`, {
      formerly: SOURCE,
      fresh: 'config.load_autoconfig()\n',
    }),
  ],

  // Running `qutebrowser :config-source` would start a browser where none answers, so its socket is written to.
  reload({ env, target }) {
    const sockets = SOCKET_FOLDERS.flatMap((name) =>
      env.XDG_RUNTIME_DIR ? socketsIn(join(env.XDG_RUNTIME_DIR, name)) : [],
    );
    const command = `:config-source ${existsSync(target) ? 'tinge.py' : '--clear'}`;
    return Promise.all(sockets.map((socket) => send(socket, command)));
  },
} satisfies AppCode;
