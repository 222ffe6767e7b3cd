import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../../../../config/files/file-names.ts';
import { MUSTACHE_EXTENSION } from '../../../../config/syntax-names.ts';

const hasMustache = (folder: string) => listFolder(folder).some((name) => MUSTACHE_EXTENSION.test(name));

/** Nothing for a folder that is no template repository. Many apps have a `config.yaml`, but none beside Mustache files. */
export function repositoryConfig(folder: string): string | undefined {
  // The folder may be the repository's root, or its `templates`.
  const places = ['templates/config.yaml', 'templates/config.yml', 'config.yaml', 'config.yml'];
  return places.map((place) => join(folder, place)).find((path) => existsSync(path) && hasMustache(join(path, '..')));
}
