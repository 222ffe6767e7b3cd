import { fromShell } from '../../tests/desktops/guest/app.ts';

export default fromShell({
  name: 'starship',
  prepare: (lab) =>
    lab.run(
      'sh',
      '-c',
      'starship preset gruvbox-rainbow | sed "s/^format = \\"\\"\\"/&[██████](color_orange)/" >.config/starship.toml',
    ),
  command: 'starship prompt | sed "s/\\\\\\\\[][]//g"',
  color: ({ ui }) => ui.accent,
  check: ['starship', 'module', 'directory'],
});
