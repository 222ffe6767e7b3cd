import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { appNames } from '../../../config/apps.ts';
import { Runner } from '../../../daemon/apps/runner.ts';
import { HookSchedule } from '../../../daemon/outputs/hooks/schedule.ts';
import { createDesk } from '../../support/desk.ts';

const SCHEME = '.local/share/color-schemes/Tinge.colors';

/** As Plasma's does, it ignores the scheme that is already set. It is held up between reading and writing until `go`. */
const SLOW_APPLY = `grep -qx "ColorScheme=$1" ~/.config/kdeglobals && exit 0
colors=$(cat ~/.local/share/color-schemes/"$1".colors 2>/dev/null)
echo "$1" >> ~/calls
until [ -e ~/go ] || [ ! -e ~/calls ]; do sleep 0.02; done
printf 'ColorScheme=%s\\n' "$1" > ~/.config/kdeglobals
printf '%s\\n' "$colors" > ~/shown`;

async function duringSlowReload() {
  const desk = createDesk({ config: 'apps = ["kde"]', env: { DISPLAY: ':987' } });
  desk.program('plasma-apply-colorscheme', SLOW_APPLY);
  desk.write('.config/kdeglobals', 'ColorScheme=Mine\n');
  const daemon = await desk.start();
  await desk.tinge('run', '--color', 'teal');
  await expect.poll(() => desk.read('calls')).toBe('Tinge\n');
  await desk.tinge('run', '--color', 'orange');
  return { desk, daemon };
}

test('changes during a slow reload end in one more, with the newest colours', async () => {
  const { desk } = await duringSlowReload();
  await desk.tinge('run', '--color', 'purple');
  desk.write('go', '');
  await desk.tinge('stop');
  expect(desk.read('calls')).toMatch(/^(Tinge\n){2,3}$/);
  expect(desk.read('shown').trim()).toBe(desk.read(SCHEME).trim());
});

test('a reload that overtakes others also reloads their adopted files', async () => {
  const calls = [];
  const code = { reload: () => calls.push('colour file'), reloadAdopted: (_, paths) => calls.push(paths) };
  const app = { name: 'bar', reload: [], code };
  const runner = new Runner(undefined, { set() {} });
  for (const adopted of [['style'], ['config', 'style'], undefined]) runner.reload({ app, adopted });
  await runner.idle();
  expect(calls).toEqual([['style', 'config'], 'colour file']);
});

test('so does the one reload of a burst', async () => {
  const calls = [];
  const schedule = new HookSchedule({}, { reload: ({ adopted }) => calls.push(adopted) });
  const entry = { name: 'bar', app: 'bar', builtIn: { installations: [] } };
  const reload = (adopted) => schedule.reload({ context: {} }, [{ ...entry, adopted }]);
  await Promise.all([undefined, ['style'], undefined].map(reload));
  schedule.flush();
  expect(calls).toEqual([undefined, ['style']]);
});

test('a reset during a slow reload has the last word', async () => {
  const { desk } = await duringSlowReload();
  const reset = desk.tinge('reset', '--files');
  await expect.poll(desk.status).toMatchObject({ paused: true });
  desk.write('go', '');
  await reset;
  expect(desk.read('calls')).toMatch(/Mine\n$/);
  expect(desk.read('.config/kdeglobals')).toBe('ColorScheme=Mine\n');
});

test('a reload that fails is told of with its app and its last words, and fails no command', async () => {
  const desk = createDesk({ config: 'apps = ["bat"]', env: { PATH: '/nowhere' } });
  desk.program('bat', 'echo no room >&2; exit 3');
  expect(await desk.attempt('run', '--color', 'teal')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('`bat` failed: no room (app "bat")'),
  });
});

test('every reload and revert is quiet where its app is missing', async () => {
  const apps = appNames().filter((name) => name !== 'windows-terminal');
  const desk = createDesk({ config: `apps = ${JSON.stringify(apps)}`, env: { PATH: '/nowhere' } });
  desk.program('sh', 'exec /bin/sh "$@"');
  desk.write('.icons/Adwaita/index.theme', '[places]\nSize=48\n');
  desk.write('.icons/Adwaita/places/folder.svg', '<svg/>');
  expect(await desk.attempt('run', '--color', 'teal')).toMatchObject({ code: 0, stderr: '' });
  expect((await desk.attempt('reset', '--files')).stderr).toMatch(/^[^\n]*paused[^\n]*\n$/);
});

test("the user's own hook for an app waits for nothing, since it may be a bar", async () => {
  const hook = 'echo $$ >> ~/started; read x < ~/never';
  const desk = createDesk({ config: `[templates]\nbar = { app = "kde", hook = '${hook}', timeout = 100 }` });
  execFileSync('mkfifo', [desk.at('never')]);
  const pids = () => desk.read('started')?.split('\n').filter(Boolean) ?? [];
  onTestFinished(() => {
    for (const pid of pids()) process.kill(Number(pid), 'SIGKILL');
  });
  for (const color of ['teal', 'orange']) await desk.tinge('run', '--color', color);
  await expect.poll(pids, { timeout: 8000 }).toHaveLength(2);
});
