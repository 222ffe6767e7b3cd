import { type Flag, flatten, type Outline, type Values } from './outline.ts';

const DRIVER = `# Is the cursor in this command, and, where one is given, at a position that matches the pattern?
function __tinge_at --argument-names wanted pattern
    set -l command (string split ' ' -- $wanted)[1]
    set -l position 1
    set -l flag
    set -l words (commandline -opc)
    for word in $words[2..]
        if string match -q -- '-*' $word
            set flag (contains -- "$command $word" $__tinge_value_flags; and echo $word)
        else if set -q flag[1]
            set flag
        else if test $position = 1; and contains -- "$command $word" $__tinge_commands
            set command "$command $word"
        else
            set position (math $position + 1)
        end
    end
    test "$command" = "$wanted"; and string match -qr -- "^$pattern" "$position."
end

function __tinge_list
    set -l typed (commandline -ct | string replace -r -- '^--[^=]*=' '' | string match -r -- '.*,')
    printf '%s\\n' "$typed"$argv
end`;

export function fishScript(programs: Outline[]): string {
  const commands = programs.flatMap(flatten);
  const valueFlags = commands.flatMap(({ path, flags }) =>
    flags.flatMap(({ names, values }) => (values ? names.map((name) => `${path} ${name}`) : [])),
  );
  return [
    `set -g __tinge_commands ${commands.map(({ path }) => quote(path)).join(' ')}`,
    `set -g __tinge_value_flags ${valueFlags.map(quote).join(' ')}`,
    DRIVER,
    programs.map(({ name }) => `complete -c ${name} -f`).join('\n'),
    ...commands.map((command) => rules(command).join('\n')),
  ].join('\n\n');
}

const quote = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

function rules({ path, flags, operands, subcommands }: Outline): string[] {
  const at = (position = '') => `complete -c ${path.split(' ')[0]} -n ${quote(`__tinge_at "${path}" "${position}"`)}`;
  return [
    ...subcommands.map(({ name, definition }) => `${at('1[.]')} -a ${name} -d ${quote(definition.summary)}`),
    ...flags.map((flag) => `${at()} ${flagRule(flag)}`),
    ...operands.map(({ argument, values }, index) => {
      const position = argument.variadic ? `(?![0-${index}][.])` : `${index + 1}[.]`;
      return `${at(position)} ${offer(values)}`;
    }),
  ];
}

function flagRule({ option, names, values }: Flag): string {
  const spellings = names.map((name) => (name.startsWith('--') ? `-l ${name.slice(2)}` : `-s ${name.slice(1)}`));
  return [...spellings, ...(values ? ['-r', offer(values)] : []), '-d', quote(option.description)].join(' ');
}

function offer({ words, kind }: Values): string {
  const offered = kind === 'folders' ? [...words, '(__fish_complete_directories)'] : words;
  const text = kind === 'list' ? `(__tinge_list ${words.join(' ')})` : offered.join(' ');
  return `${kind === 'files' ? '-F' : '-f'}${text && ` -a ${quote(text)}`}`;
}
