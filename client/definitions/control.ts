import type { CommandDefinition } from '../command.ts';

export const CONTROL: CommandDefinition[] = [
  {
    usage: 'reset',
    summary: 'give terminals their own colours back',
    examples: { 'tinge reset': 'until the next change of scheme' },
    load: async () => (await import('../commands/reset.ts')).reset,
  },
  {
    usage: 'watch',
    summary: 'print a line of JSON for each change',
    examples: { 'tinge watch | jq -r .special.background': 'follow the background' },
    load: async () => (await import('../commands/watch.ts')).watch,
  },
  {
    usage: 'stop',
    summary: 'stop the daemon',
    examples: { 'tinge stop && tinge reset': 'stop, and take the colours off the terminals' },
    load: async () => (await import('../commands/stop.ts')).stop,
  },
];
