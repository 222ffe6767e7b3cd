import { app } from '../../tests/desktops/guest/app.ts';
import { sway } from '../../tests/desktops/sessions/sway.ts';

export default app({
  name: 'fuzzel',
  session: sway,
  prepare: (lab) => lab.write('.config/fuzzel/fuzzel.ini', '[colors]\nbackground=1a1b27ff\ntext=c0caf4ff\n'),
  open: (lab) => lab.start('fuzzel'),
  color: ({ ui }) => ui.background,
  follows: 'at its start',
  check: ['fuzzel', '--check-config'],
});
