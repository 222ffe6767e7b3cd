import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { runningPrograms } from '../../daemon/processes/running.ts';

async function startAs(title) {
  const script = 'process.title = process.argv[1]; console.log(); setInterval(() => {}, 1000)';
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
