import type { AppCode } from '../../daemon/apps/contract.ts';
import { obstacle, variable } from '../../daemon/apps/search.ts';
import { shellLines } from '../../daemon/apps/shell-lines.ts';
import { replaceFile } from '../../daemon/disk/replace-file.ts';

export default {
  edition: ({ isBefore }) =>
    isBefore('0.47') && {
      note: 'This fzf reads no file of options, so each shell keeps the colours that it started with.',
    },

  wire: (found) =>
    found.isBefore('0.47')
      ? shellLines(found, found.target, {
          sh: (file) => `export FZF_DEFAULT_OPTS="\${FZF_DEFAULT_OPTS-} $(cat ${file} 2>/dev/null)"`,
          fish: (file) => `set -gx FZF_DEFAULT_OPTS $FZF_DEFAULT_OPTS (cat ${file} 2>/dev/null)`,
        })
      : shellLines(found, found.targets[1] ?? '', {
          sh: (file) =>
            `[ -n "\${FZF_DEFAULT_OPTS_FILE-}" ] || [ ! -r ${file} ] || export FZF_DEFAULT_OPTS_FILE=${file}`,
          fish: (file) =>
            `set -q FZF_DEFAULT_OPTS_FILE; or test ! -r ${file}; or set -gx FZF_DEFAULT_OPTS_FILE ${file}`,
          formerly: {
            sh: (file) => `[ -n "\${FZF_DEFAULT_OPTS_FILE-}" ] || export FZF_DEFAULT_OPTS_FILE=${file}`,
            fish: (file) => `set -q FZF_DEFAULT_OPTS_FILE; or set -gx FZF_DEFAULT_OPTS_FILE ${file}`,
          },
          also: /^[^#]*FZF_DEFAULT_OPTS_FILE.*\/fzf\/tinge\.opts/,
        }),

  diagnose: () => [
    obstacle(
      variable('FZF_DEFAULT_OPTS_FILE', /^(?!.*tinge)./),
      "names another file, so tinge's is not read",
      'put your options in FZF_DEFAULT_OPTS instead',
    ),
    obstacle(
      variable('FZF_DEFAULT_OPTS', /^(?!.*--color=gutter:#\w+,border:).*--(no-)?color\b/s),
      'has colours, which override these',
      'remove its --color',
    ),
  ],

  // Open shells still name the file.
  revert: async ({ found }) => replaceFile(found.targets[1] ?? '', ''),
} satisfies AppCode;
