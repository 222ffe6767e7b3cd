import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Element, parseXml } from '../../../config/formats/xml.ts';
import { xdg } from '../../../config/paths.ts';
import type { Session } from '../../desktop/probes/probe.ts';
import { type Entry, type Setter, type Wallpaper, writtenAt } from '../setter.ts';

const FILE = join(xdg.config, 'xfce4/xfconf/xfce-perchannel-xml/xfce4-desktop.xml');
const BACKDROP = /^(\/backdrop\/screen\d+\/monitor([^/]+)\/workspace(\d+))\/(?:last-image|image-style)$/;
const NO_IMAGE = '0';
const QUERY = ['xfconf-query', '-c', 'xfce4-desktop'];
const WORKSPACE = ['-root', '_NET_CURRENT_DESKTOP'];
/** A distribution compiles its default into xfdesktop, and no setting names it. These are Debian's and openSUSE's. */
const DEFAULT_PICTURES = ['/usr/share/images/desktop-base/default', '/usr/share/wallpapers/xfce/default.wallpaper'];

const isInUse = (session: Session) => session.running('xfdesktop').length > 0 || session.is('xfce');

/** Whether each workspace had its own picture when XFCE was last asked. */
let isPerWorkspace = false;

/** The file is saved some seconds late, so a running desktop is asked instead. */
export const xfce: Setter = {
  sharedStore: ['xfce'],
  probe: {
    program: 'xfdesktop',
    files: [FILE],
    ask,
    signals(session) {
      if (!isInUse(session)) return [];
      return [{ command: [...QUERY, '-m'] }, ...(isPerWorkspace ? [{ command: ['xprop', '-spy', ...WORKSPACE] }] : [])];
    },
  },
  read: (records, answer) =>
    answer?.length ? answer : records.shown(FILE, (text) => backdrops(new Map(propertiesIn(parseXml(text))))),
};

async function ask(session: Session, last: Wallpaper[] | undefined): Promise<Wallpaper[]> {
  if (!isInUse(session)) return [];
  const [listing, connected] = await Promise.all([
    session.outputOf(...QUERY, '-l', '-v'),
    session.env.WAYLAND_DISPLAY ? undefined : session.outputOf('xrandr', '--listactivemonitors'),
  ]);
  const lines = [...(listing ?? '').matchAll(/^(\/\S+) +(.*)$/gm)];
  const properties = new Map(lines.map(([, name = '', value = '']) => [name, value]));
  isPerWorkspace = properties.get('/backdrop/single-workspace-mode') === 'false';
  const workspace = isPerWorkspace ? await session.outputOf('xprop', ...WORKSPACE) : undefined;

  // Settings outlive their monitors.
  const all = backdrops(properties, workspace?.match(/= (\d+)/)?.[1]);
  const present = all.filter(({ output }) => connected?.split(/\s+/).includes(output));
  const shown: Entry[] = present.length > 0 ? present : all;
  if (shown.length === 0 && (listing !== undefined || !existsSync(FILE)))
    shown.push({ path: DEFAULT_PICTURES.find(existsSync) ?? '' });
  const origin = { record: QUERY.join(' '), at: (!last?.length && writtenAt(FILE)) || Date.now() };
  return shown.map((one) => ({ ...one, ...origin }));
}

/** As `xfconf-query` names them. */
function propertiesIn({ children }: Element, parent = ''): [string, string][] {
  return children.flatMap((property) => {
    const name = `${parent}/${property.attributes.name?.slice(0, 64)}`;
    return [[name, property.attributes.value ?? ''], ...propertiesIn(property, name)];
  });
}

function backdrops(properties: Map<string, string>, current?: string): { output: string; path: string }[] {
  const wanted = current ?? (properties.get('/backdrop/single-workspace-number') || '0');
  const byMonitor = new Map<string, string>();
  for (const name of properties.keys()) {
    const [, group, output = '', workspace] = name.match(BACKDROP) ?? [];
    const path = properties.get(`${group}/last-image`);
    if (workspace === wanted && path)
      byMonitor.set(output, properties.get(`${group}/image-style`) === NO_IMAGE ? '' : path);
  }
  const all = [...byMonitor].map(([output, path]) => ({ output, path }));
  // Numbered monitors are left from old versions and from distributions' defaults.
  const named = all.filter(({ output }) => !/^\d+$/.test(output));
  return named.length > 0 ? named : all;
}
