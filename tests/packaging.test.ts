import { execFileSync, spawnSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { engines, version } from '../package.json';
import { createDesk, ROOT, scratch } from './support/desk.ts';

test('the PKGBUILD and the install page name this version', () => {
  expect(readFileSync('packaging/arch/PKGBUILD', 'utf8')).toContain(`\npkgver=${version}\n`);
  for (const page of ['README.md', 'docs/start.md']) expect(readFileSync(page, 'utf8')).toContain(`tinge_${version}_`);
});

test('a build without its dependencies stops, and downloads nothing', () => {
  const options = { cwd: scratch(), env: {}, encoding: 'utf8' };
  expect(spawnSync(process.execPath, [join(ROOT, 'scripts/run.mjs'), 'build'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('run `npm ci` first'),
  });
});

test("a package's files are enough for the pictures that need bundled libraries", () => {
  const desk = createDesk();
  execFileSync(process.execPath, ['scripts/run.mjs', 'stage', desk.at('root'), '--node', process.execPath]);
  const env = { ...desk.env, PATH: '/nowhere' };
  for (const name of ['display-p3.heic', 'hlg.jxl']) {
    const args = ['scheme', join(ROOT, 'tests/daemon/engine/image', name), '--json'];
    expect(JSON.parse(execFileSync(desk.at('root/usr/bin/tinge'), args, { env }))).toHaveProperty('colors.color1');
  }
  expect(desk.read('root/usr/share/doc/tinge/THIRD-PARTY-LICENSES.txt')).toMatch(/\| libvips +\| LGPL/);
  expect(globSync('**/*.ts', { cwd: desk.at('root/usr/lib/tinge/templates') })).toEqual([]);
});

test.each([
  ['18.19.1', 'tinge', '20.19'],
  ['20.18.3', 'tinged', '20.19'],
  ['22.11.0', 'tinge', '22.12'],
])('under Node %s, %s says in one sentence that it needs %s', (old, program, needed) => {
  const desk = createDesk();
  const pretend = desk.write('old.cjs', `Object.defineProperty(process.versions, 'node', { value: '${old}' });`);
  const args = ['--require', pretend, join(ROOT, `dist/${program}.js`), '--version'];
  const { status, stderr } = spawnSync(process.execPath, args, { env: desk.env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(`^tinge: needs Node ${needed} or later, but .*\n$`)]);
  expect(engines.node).toContain(needed);
});

test.each([
  ['cache/git-clone', true],
  ['projects/tinge', false],
])('a global link to %s is made a folder again: %s', (name, isRemade) => {
  const desk = createDesk();
  for (const file of [`${name}/package.json`, `${name}/package-lock.json`, 'cache/other']) desk.write(file, '{}');
  desk.link('prefix/lib/node_modules/tinged', desk.at(name));
  const env = {
    npm_config_global_prefix: desk.at('prefix'),
    npm_config_cache: desk.at('cache'),
    npm_package_name: 'tinged',
  };
  const script = `import('${join(ROOT, 'scripts/git-install.mjs')}').then((one) => one.remakeInstallFolder())`;
  execFileSync(process.execPath, ['-e', script], { cwd: desk.at(name), env });
  expect(lstatSync(desk.at('prefix/lib/node_modules/tinged')).isDirectory()).toBe(isRemade);
  expect(desk.read('prefix/lib/node_modules/tinged/package.json')).toBe('{}');
});
