import { fromShell } from '../../tests/desktops/guest/app.ts';

export default fromShell({
  name: 'lazygit',
  packages: ['git'],
  prepare: (lab) => lab.write('.config/lazygit/config.yml', 'disableStartupPopups: true\ngui:\n    showIcons: false\n'),
  command: 'git init -q repo; cd repo; cp ../a.c .; git add a.c; sed -i s/hello/goodbye/ a.c; lazygit',
  color: ({ ui }) => ui.accent,
});
