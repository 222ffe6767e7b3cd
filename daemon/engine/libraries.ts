// Large libraries that few runs need. Their callers cannot await an import, so the build gives each a file of its own.
import { createRequire } from 'node:module';
import { packageFile } from '../../config/paths.ts';

const load = <Library>(name: string): Library => createRequire(packageFile('package.json'))(`./dist/lib-${name}.js`);

export const plist = () => load<typeof import('plist')>('plist');
