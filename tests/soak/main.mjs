// npm run soak -- [--only fuzz,changes,kills] [--changes 10000] [--kills 1000] [--fuzz 25] [--seed N]
import { parseArgs } from 'node:util';
import { manyChanges } from './changes.mjs';
import { fuzz } from './fuzz.mjs';
import { manyKills } from './kills.mjs';

const PARTS = { fuzz, changes: manyChanges, kills: manyKills };
const defaults = { only: Object.keys(PARTS).join(), changes: 10_000, kills: 1000, fuzz: 25, seed: Date.now() % 1e6 };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: `${value}` }]),
);
const { values } = parseArgs({ options });

for (const part of values.only.split(',')) {
  const { figures, faults } = await PARTS[part](Number(values[part]), Number(values.seed));
  console.log(`${faults.length ? 'FAILED' : 'holds '}  ${part}: ${figures}`);
  for (const fault of faults.slice(0, 20)) console.log(`        ${fault}`);
  if (faults.length) process.exitCode = 1;
}
