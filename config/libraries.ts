// Large libraries that few runs need. Their callers cannot await an import, so the build gives each a file of its own.
import { createRequire } from 'node:module';
import { packageFile } from './paths.ts';

const load = <Library>(name: string): Library => createRequire(packageFile('package.json'))(`./dist/lib-${name}.js`);

export const chokidar = () => load<typeof import('chokidar')>('chokidar');
export const plist = () => load<typeof import('plist')>('plist');
export const tinyglobby = () => load<typeof import('tinyglobby')>('tinyglobby');
export const xml = () => load<typeof import('fast-xml-parser')>('fast-xml-parser');
