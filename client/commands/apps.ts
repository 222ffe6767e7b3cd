import { cpSync, existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { appNames, enabledApps } from '../../config/apps.ts';
import { mergeIntoToml } from '../../config/edit.ts';
import { isFolder } from '../../config/files/read-file.ts';
import { parseConfig, readConfig, readConfigText } from '../../config/load.ts';
import { onFile, TingeError } from '../../config/messages/errors.ts';
import { paths } from '../../config/paths.ts';
import tried from '../../config/tried.json';
import { readApp } from '../../daemon/apps/catalog.ts';
import { isEdit, textOf } from '../../daemon/apps/changes.ts';
import { appsInUse } from '../../daemon/apps/in-use.ts';
import { atVersion, installedApp } from '../../daemon/apps/installed.ts';
import { changesIn } from '../../daemon/apps/wiring.ts';
import { Cache } from '../../daemon/disk/cache.ts';
import type { Call } from '../cli/command.ts';
import { print, printJson, tell } from '../cli/print.ts';
import { checkResult, rewriteConfig } from '../setup/rewrite-config.ts';

export function list({ flags }: Call): void {
  const listed = enabledApps(readConfig());
  const inUse = appsInUse();
  const apps = appNames().map((name) => {
    const app = atVersion(readApp(name), undefined);
    return {
      name,
      about: app.about,
      enabled: listed.includes(name),
      found: inUse.includes(name),
      target: app.found.target || (app.target?.[0] ?? ''),
      include: changesIn(app, app.found).filter(isEdit).map(textOf),
      tried: name in tried.apps ? 'program' : 'docs',
    };
  });
  const width = Math.max(...apps.map(({ name }) => name.length));
  const state = ({ enabled, found }: (typeof apps)[number]) => (enabled ? 'on' : found ? 'found' : '');
  if (flags.json) printJson(apps);
  else print(apps.map((app) => `${app.name.padEnd(width)}  ${state(app).padEnd(5)}  ${app.about}`).join('\n'));
}

/** The copy takes the built-in template's place, and keeps its target and reload. */
export async function copy({ args: [name = ''] }: Call): Promise<void> {
  const app = await installedApp(name, new Cache(paths.pictureCache));
  if (!app.template) throw new TingeError(`${app.name} has no template`);
  const source = join(app.folder, app.template);
  const template = app.name + (isFolder(source) ? '' : extname(source));
  const destination = join(dirname(paths.config), 'templates', template);
  const text = readConfigText(paths.config);
  const { entries } = parseConfig(text, paths.config);
  if (existsSync(destination)) throw new TingeError(`${destination}: is there already, and is left as it is`);
  const clash = entries.find((entry) => entry.name === app.name || entry.app?.toLowerCase() === app.name);
  const withEntry = (config: string) =>
    mergeIntoToml(config, { templates: { [app.name]: { app: app.name, template } } });
  checkResult(withEntry(text), paths.config);
  onFile(destination, () => cpSync(source, destination, { recursive: true }));
  print(destination);
  if (clash) tell(`to use it, give the entry "${clash.name}" in ${paths.config}: template = "${template}"`);
  else await rewriteConfig(paths.config, withEntry);
}
