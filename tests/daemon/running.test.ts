import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { listProcesses, processInfo } from '../../daemon/processes/processes.ts';
import { runningPrograms } from '../../daemon/processes/running.ts';

async function startAs(title) {
  const script =
    'process.title = process.argv[1]; process.on("SIGHUP", () => { process.title = "other"; }); console.log(); setInterval(() => {}, 1000)';
  const child = spawn(process.execPath, ['-e', script, title]);
  onTestFinished(() => void child.kill());
  await once(child.stdout, 'data');
  return child.pid;
}

test('a program is found under the names of its parts, and a later look finds what has started since', async () => {
  const found = () => runningPrograms(['plexer']).map(({ pid }) => pid);
  await startAs('plexer2');
  expect(found()).toEqual([]);
  const pids = [await startAs('plexer: server'), await startAs('.plexer-wrapped')];
  expect(found().sort()).toEqual(pids.sort());
});

test('a process that has become another program since the look is not given with its new arguments', async () => {
  const pid = await startAs('turner');
  listProcesses();
  process.kill(pid, 'SIGHUP');
  // Without an event, after which there would be a new look.
  while (processInfo(pid).name === 'turner');
  expect(runningPrograms(['turner'])).toEqual([]);
});
