import type { CommandDefinition } from '../command.ts';
import { DRY_RUN_FLAG, JSON_FLAG } from './flags.ts';

export const SET_UP: CommandDefinition[] = [
  {
    usage: 'init',
    summary: 'find the wallpaper and the apps in use, and theme them',
    details: 'It shows what it would change, and asks. `tinge reset --files` takes it back.',
    flags: { '-y, --yes': 'do not ask', ...DRY_RUN_FLAG, '--no-service': 'do not install the systemd service' },
    settings: ['apps'],
    examples: { 'tinge init --dry-run': 'only look', 'tinge init --apps kitty,rofi': 'only these apps' },
    load: async () => (await import('../../commands/init.ts')).init,
  },
  {
    usage: 'adopt [path...]',
    summary: 'make configs with hard-coded colours follow the scheme, and stay your design',
    details: 'With no path it looks through your config folders and dotfiles. It shows what it would change, and asks.',
    flags: {
      '-y, --yes': 'do not ask, except about a script',
      ...DRY_RUN_FLAG,
      '--remove': 'give these files back in their own colours, with your edits',
      '--list': 'show what is adopted, and what each colour becomes',
      '--json': 'with --list, print JSON',
    },
    examples: { 'tinge adopt': 'look for them', 'tinge adopt --remove ~/.config/eww': 'give back all in a folder' },
    load: async () => (await import('../../commands/adopt.ts')).adopt,
  },
  {
    usage: 'doctor',
    summary: 'say what is followed, themed and wired, and how to mend what is not',
    flags: JSON_FLAG,
    examples: { 'tinge doctor': 'exits with 1 where it finds a fault' },
    load: async () => (await import('../../commands/doctor.ts')).doctor,
  },
  {
    usage: 'apps',
    summary: 'list the built-in apps, turn one on or off, or copy one out to edit',
    flags: JSON_FLAG,
    examples: {
      'tinge apps enable rofi': 'theme one more app',
      'tinge apps copy waybar': 'use your own edit of its template',
    },
    load: async () => (await import('../../commands/apps.ts')).list,
    subcommands: [
      {
        usage: 'enable <app...>',
        summary: 'add it to the config, write its colours and wire it, without asking',
        load: async () => (await import('../../commands/apps-switch.ts')).enable,
      },
      {
        usage: 'disable <app...>',
        summary: 'take it out of the config, and put its files back',
        load: async () => (await import('../../commands/apps-switch.ts')).disable,
      },
      {
        usage: 'copy <app>',
        summary: 'copy its template to templates/ beside the config, and use the copy',
        load: async () => (await import('../../commands/apps.ts')).copy,
      },
    ],
  },
  {
    usage: 'service',
    summary: 'install or remove the systemd user service',
    examples: { 'tinge service install': 'start the daemon now and at each login' },
    subcommands: [
      {
        usage: 'install',
        summary: 'write the unit, enable it and start it',
        load: async () => (await import('../../commands/service.ts')).install,
      },
      {
        usage: 'uninstall',
        summary: 'stop the service and remove its unit',
        load: async () => (await import('../../commands/service.ts')).uninstall,
      },
    ],
  },
  {
    usage: 'uninstall',
    summary: 'put files and settings back, remove the service and the shims, and say what stays',
    flags: { '-y, --yes': 'do not ask', ...DRY_RUN_FLAG },
    examples: { 'tinge uninstall': 'before you remove the package' },
    load: async () => (await import('../../commands/uninstall.ts')).uninstall,
  },
  {
    usage: 'completions <shell>',
    summary: 'print the completion script for bash, zsh or fish',
    choices: ['bash', 'zsh', 'fish'],
    examples: { 'tinge completions fish > ~/.config/fish/completions/tinge.fish': 'install it' },
    load: async () => (await import('../../commands/manual.ts')).completions,
  },
  {
    usage: 'manual [page]',
    summary: 'print the man page of tinge, tinged or the config',
    choices: ['tinge', 'tinged', 'config'],
    examples: { 'tinge manual config | man -l -': 'read it' },
    load: async () => (await import('../../commands/manual.ts')).manual,
  },
];
