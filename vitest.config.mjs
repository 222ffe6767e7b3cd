import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';

/** Files that change nothing of their process share workers, which load each module once. */
const groupOf = (file) =>
  /\bvi\.(?!fn|wait)|\/home\.ts'|process\.env\.\w+ = /.test(readFileSync(file, 'utf8')) ? 'apart' : 'shared';

const FILES = globSync('tests/**/*.test.ts');

const common = {
  // Bundled once, since each has many files, and Material's do not load as plain ES modules.
  deps: {
    optimizer: { ssr: { enabled: true, include: ['@material/material-color-utilities', 'culori', 'culori/fn'] } },
  },
  testTimeout: 30_000,
  expect: { requireAssertions: true, poll: { timeout: 10_000, interval: 10 } },
};

export default defineConfig({
  test: {
    globalSetup: 'tests/support/setup.ts',
    // The tests often wait for other processes.
    maxWorkers: Math.ceil(1.5 * availableParallelism()),
    projects: ['apart', 'shared'].map((name) => ({
      test: { ...common, name, include: FILES.filter((file) => groupOf(file) === name), isolate: name === 'apart' },
    })),
  },
});
