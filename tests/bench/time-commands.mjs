// Times whole commands from a small process, since starting one from a large process takes long by itself.
import { spawnSync } from 'node:child_process';
import { repeat, timed } from './figures.mjs';

const rounds = JSON.parse(process.argv[2]);
const timeOf = (args) =>
  timed(() => {
    if (spawnSync(process.execPath, args).status !== 0) throw new Error(`${args.join(' ')} failed`);
  });

console.log(
  JSON.stringify(await repeat(rounds.length, (n) => repeat(rounds[n].length, (column) => timeOf(rounds[n][column])))),
);
