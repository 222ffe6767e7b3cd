import type { CommandDefinition } from '../command.ts';
import { JSON_FLAG, THEME_FLAGS } from './flags.ts';

const DUPLICATES_FLAG = { '--with-duplicates': 'keep colours that come more than once' };
const SHEET_FLAGS = {
  '--block-size <pixels>': 'the side of a block in the sheet; 16 by default',
  '--columns <count>': 'the blocks in a row of the sheet; 32 by default',
};
const FORMAT_FLAG = { '--to <format>': 'png, gif, webp, tiff, jpeg or avif; by default the extension, or else png' };
const FORMAT_CHOICES = { '--to': ['png', 'gif', 'webp', 'tiff', 'jpeg', 'avif'] };
const SORT_CHOICES = { '--sort': ['rgb', 'hcl'] };

export const TOOLBOX: CommandDefinition[] = [
  {
    usage: 'palette',
    summary: 'show and convert palette files, or take a palette from a picture',
    examples: {
      'tinge palette convert nord.ase nord.gpl': 'from Adobe to GIMP',
      'tinge palette extract dunes.jpg -n 8': 'its eight main colours',
    },
    subcommands: [
      {
        usage: 'show <file>',
        summary: 'draw the colours of a palette file',
        flags: { ...JSON_FLAG, ...DUPLICATES_FLAG },
        load: async () => (await import('../../commands/palette.ts')).show,
      },
      {
        usage: 'convert <file> <path>',
        summary: 'write a palette file in another format',
        flags: { '--to <format>': "the format, where the new file's extension does not tell it", ...DUPLICATES_FLAG },
        load: async () => (await import('../../commands/palette.ts')).convert,
      },
      {
        usage: 'extract <picture>',
        summary: 'find the main colours of a picture',
        details: 'The commonest comes first. A picture with no more colours than asked for gives exactly those it has.',
        flags: {
          '-n, --colors <count>': 'how many; 16 by default',
          '--up-to': 'merge colours that look alike, which may give fewer',
          '--median': 'give only the median colour',
          '--sort <order>': 'rgb or hcl',
          ...JSON_FLAG,
          '-o, --output <file>': 'save them as a palette file',
          '--to <format>': 'the format of that file; by default its extension',
          '--sheet <file>': 'draw them as a picture',
          ...SHEET_FLAGS,
        },
        valueChoices: SORT_CHOICES,
        examples: {
          'tinge palette extract dunes.jpg -n 8': 'show eight colours',
          'tinge palette extract dunes.jpg -o dunes.gpl': 'a palette for GIMP',
        },
        load: async () => (await import('../../commands/extract.ts')).extract,
      },
      {
        usage: 'sheet <palette> <out>',
        summary: 'draw a palette file as a picture',
        flags: { ...SHEET_FLAGS, '--sort <order>': 'rgb or hcl', ...FORMAT_FLAG },
        valueChoices: { ...SORT_CHOICES, ...FORMAT_CHOICES },
        examples: { 'tinge palette sheet dunes.gpl sheet.png --columns 8': 'eight blocks in a row' },
        load: async () => (await import('../../commands/extract.ts')).sheet,
      },
    ],
  },
  {
    usage: 'recolor <in> <out>',
    summary: 'reduce a picture to a few colours, or map or grade it to a palette',
    details: 'Transparency is kept. `-` is standard input or output.',
    flags: {
      '-n, --colors <count>': 'how many of its own colours to keep; 256 by default',
      '--palette <palette>': 'basic, general, plan9, burn, scheme (the current one), a theme or a palette file',
      '--dither': 'mix neighbouring pixels to imitate the missing colours',
      '--smooth': 'blend between the colours of the palette, by default the current scheme',
      ...FORMAT_FLAG,
    },
    valueChoices: FORMAT_CHOICES,
    examples: {
      'tinge recolor dunes.jpg poster.png -n 8': 'in eight colours',
      'tinge recolor dunes.jpg wall.png --palette scheme --dither': 'in the colours of your terminal',
      'tinge recolor dunes.jpg wall.png --palette nord --smooth': 'graded to a theme, with its gradients kept',
    },
    load: async () => (await import('../../commands/recolor.ts')).recolor,
  },
  {
    usage: 'colors [file...]',
    summary: 'show the colours in a file or a text, on a page or as a table',
    details: 'In a format, R, G, B and A are each a hex digit, and r, g, b and a each a decimal number.',
    flags: {
      '-f, --format <pattern>': 'how the colours are written (default: #RRGGBB); may be given several times',
      '-s, --stdout': 'print a table with tabs',
      ...JSON_FLAG,
      '-o, --out <file>': 'write the page there, or to standard output for -',
      '-t, --template <folder>':
        'a folder with page.html and color.html, or the name of one in pages/ beside the config',
      '-p, --program <program>': 'what opens the page (default: $BROWSER)',
      '--args-before <words>': "its arguments before the page's path; also -ab",
      '--args-after <words>': 'and those after; also -aa',
    },
    repeatable: ['--format', '--args-before', '--args-after'],
    spellings: { '-ab': '--args-before', '-aa': '--args-after' },
    examples: {
      'tinge colors ~/.config/rofi/colors.rasi': 'open a page of them',
      "tinge colors -s -f 'r, g, b' old.conf": 'a table of decimal ones',
    },
    load: async () => (await import('../../commands/colors.ts')).colors,
  },
  {
    usage: 'convert [text...]',
    summary: 'find the colour in a text, and write it another way',
    flags: {
      '--to <converter>': 'how to write it (default: the first that writes)',
      '--list': 'show the converters',
      ...JSON_FLAG,
    },
    examples: { 'tinge convert "color: teal;" --to hsl': 'hsl(180, 100%, 25.1%)' },
    load: async () => (await import('../../commands/convert.ts')).convert,
  },
  {
    usage: 'templatize <file>',
    summary: 'turn a config into a template, with a role for each colour',
    flags: { '-o, --out <file>': 'write the template there', ...JSON_FLAG, ...THEME_FLAGS },
    settings: ['scheme'],
    examples: { 'tinge templatize bar.css -o ~/.config/tinge/templates/bar.css': 'against the current scheme' },
    load: async () => (await import('../../commands/templatize.ts')).templatize,
  },
];
