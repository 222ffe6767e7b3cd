import type { CommandDefinition } from '../command.ts';

export const SET_UP: CommandDefinition[] = [
  {
    usage: 'service',
    summary: 'install or remove the systemd user service',
    examples: { 'tinge service install': 'start the daemon now and at each login' },
    subcommands: [
      {
        usage: 'install',
        summary: 'write the unit, enable it and start it',
        load: async () => (await import('../commands/service.ts')).install,
      },
      {
        usage: 'uninstall',
        summary: 'stop the service and remove its unit',
        load: async () => (await import('../commands/service.ts')).uninstall,
      },
    ],
  },
];
