import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { shellReference } from '../../../daemon/outputs/shell-reference.ts';

const NAME = `it's a "big" $(echo 5) \`echo x\` \\ view*.png`;

test.each([
  'printf %s @',
  'printf %s "@"',
  "printf %s '@'",
  'echo "it\'s" > /dev/null; printf %s @',
  'printf %s "$(printf %s @)"',
  'printf %s "$(printf %s "@")"',
  "sh -c 'printf %s @'",
  'sh -c \'printf %s "@"\'',
  'sh -c "printf %s \'@\'"',
  'sh -ec "printf %s \\"@\\""',
  'eval "printf %s @"',
])('a value stays one word of text in %s', (command) => {
  const [before, after] = command.split('@');
  const output = execFileSync('sh', ['-c', before + shellReference('VALUE', before) + after], {
    env: { ...process.env, VALUE: NAME },
  });
  expect(output.toString()).toBe(NAME);
});
