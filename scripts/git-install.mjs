// For `npm i -g git+URL`, npm prepares its clone with a second install, which is global as well. That replaces the folder
// that the first is filling with a link to the clone, and the clone is then deleted.
import fs from 'node:fs';
import { join } from 'node:path';

/** Where that has happened, makes the folder again and gives its path. The dependencies that were in it are gone. */
export function remakeInstallFolder() {
  const { npm_config_global_prefix: prefix, npm_config_cache: cache, npm_package_name: name } = process.env;
  const isSecondInstall = process.env._PACOTE_NO_PREPARE_;
  if (!prefix || !cache || !name || isSecondInstall || !fs.existsSync(cache)) return undefined;
  const folder = join(prefix, 'lib/node_modules', name);
  const isClone = process.cwd().startsWith(join(fs.realpathSync(cache), '/'));
  if (!isClone || !fs.existsSync(folder) || fs.realpathSync(folder) !== process.cwd()) return undefined;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  for (const file of ['package.json', 'package-lock.json']) fs.copyFileSync(file, join(folder, file));
  return folder;
}
