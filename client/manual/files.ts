/** Where in dist/ the build puts each, under the names that `tinge manual` and `tinge completions` take. */
export const PAGE_FILES = { tinge: 'man/tinge.1', tinged: 'man/tinged.1', config: 'man/tinge.5' };
export const SCRIPT_FILES = {
  bash: 'completions/tinge.bash',
  zsh: 'completions/_tinge',
  fish: 'completions/tinge.fish',
};
