import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFolder, statOf } from '../../config/files/file-names.ts';
import { xdg } from '../../config/paths.ts';
import { isRunning, listProcesses, processEnvironment } from '../processes/processes.ts';
import { outputOf } from './settings/store.ts';

type Variables = Record<string, string | undefined>;

const runtime = xdg.runtime ?? '/nonexistent';
const isHyprland = (instance: string) => existsSync(join(runtime, 'hypr', instance, '.socket.sock'));

/** The variables of a graphical session, each with the test of whether it still leads somewhere. */
const SESSION: Record<string, (value: string) => boolean> = {
  WAYLAND_DISPLAY: (name) => existsSync(resolve(runtime, name)),
  DISPLAY: (name) => !name.startsWith(':') || existsSync(`/tmp/.X11-unix/X${Number.parseInt(name.slice(1), 10)}`),
  SWAYSOCK: existsSync,
  I3SOCK: existsSync,
  NIRI_SOCKET: existsSync,
  MANGO_INSTANCE_SIGNATURE: existsSync,
  XAUTHORITY: existsSync,
  HYPRLAND_INSTANCE_SIGNATURE: isHyprland,
  DBUS_SESSION_BUS_ADDRESS: () => true,
  XDG_CURRENT_DESKTOP: () => true,
};

/** Long enough for the hooks of one change, and short enough to notice a login. */
const TRUSTED_MS = 500;
const SYSTEMCTL_PATIENCE_MS = 1000;
let known: { at: number; environment: NodeJS.ProcessEnv } | undefined;

/** Our environment, with the variables of the graphical session, even where that began after we did. */
export async function sessionEnvironment(): Promise<NodeJS.ProcessEnv> {
  if (known && performance.now() - known.at < TRUSTED_MS) return known.environment;
  const found = live(process.env);
  const addFrom = (variables: Variables) => Object.assign(found, { ...live(variables), ...found });
  if (!found.WAYLAND_DISPLAY && !found.DISPLAY) addFrom(await fromSystemd());
  addFrom(fromSockets());
  if (!found.DISPLAY) addFrom(fromProcesses());
  const environment = { ...process.env, ...(xdg.runtime && { XDG_RUNTIME_DIR: xdg.runtime }), ...found };
  known = { at: performance.now(), environment };
  return environment;
}

/** The same without a new look, for where none is worth the wait. */
export const lastSessionEnvironment = async (): Promise<NodeJS.ProcessEnv> =>
  known?.environment ?? sessionEnvironment();

function live(variables: Variables): Variables {
  const names = Object.keys(SESSION).filter((name) => variables[name] && SESSION[name]?.(variables[name]));
  return Object.fromEntries(names.map((name) => [name, variables[name]]));
}

async function fromSystemd(): Promise<Variables> {
  const printed = await outputOf(process.env, ['systemctl', '--user', 'show-environment'], SYSTEMCTL_PATIENCE_MS);
  const lines = [...(printed ?? '').matchAll(/^(\w+)=(?:\$'(.*)'|(.*))$/gm)];
  return Object.fromEntries(lines.map(([, name, quoted, plain]) => [name, quoted ?? plain]));
}

function fromSockets(): Variables {
  const inRuntime = (name: string | undefined) => name && join(runtime, name);
  const names = newestFirst(runtime);
  const sway = names.filter((name) => /^sway-ipc\..*\.sock$/.test(name));
  return {
    WAYLAND_DISPLAY: names.find((name) => /^wayland-\d+$/.test(name)),
    // A crashed sway leaves its socket, which is named for its pid.
    SWAYSOCK: inRuntime(sway.find((name) => isRunning(name.split('.')[2] ?? '')) ?? sway[0]),
    NIRI_SOCKET: inRuntime(names.find((name) => /^niri\..*\.sock$/.test(name))),
    MANGO_INSTANCE_SIGNATURE: inRuntime(names.find((name) => /^mango-\d+\.sock$/.test(name))),
    HYPRLAND_INSTANCE_SIGNATURE: newestFirst(join(runtime, 'hypr')).find(isHyprland),
    DBUS_SESSION_BUS_ADDRESS: names.includes('bus') ? `unix:path=${join(runtime, 'bus')}` : undefined,
  };
}

/** An X session that told systemd nothing can be learnt of only from the programs in it. */
function fromProcesses(): Variables {
  if (listFolder('/tmp/.X11-unix').length === 0) return {};
  for (const { pid } of listProcesses().toReversed()) {
    const variables = Object.fromEntries(processEnvironment(pid));
    const isOurs =
      variables.HOME === process.env.HOME && variables.XDG_RUNTIME_DIR === (process.env.XDG_RUNTIME_DIR ?? xdg.runtime);
    if (isOurs && !variables.SSH_CONNECTION && live(variables).DISPLAY) return variables;
  }
  return {};
}

function newestFirst(folder: string): string[] {
  return listFolder(folder)
    .map((name) => ({ name, at: statOf(join(folder, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.at - a.at)
    .map(({ name }) => name);
}
