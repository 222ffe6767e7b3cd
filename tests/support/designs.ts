import { execFileSync } from 'node:child_process';
import { createDesk } from './desk.ts';

export const STYLE = '.config/panel/style.css';
export const SHEET = `window { background: #14171F; color: #d4d8e4; border: 1px solid #c792ea; }
button { background: rgba(44, 49, 66, 0.5); padding: 4px; box-shadow: 0 1px 2px black; }
button.on { background: #c792ea; color: #14171F; }
label { color: white; }
.dim { color: #fff; }
.error { color: hsl(350, 80%, 65%); }
`;

/** A home with an adopted style sheet, under a green scheme. */
export async function withDesign({ config = '', files = { [STYLE]: SHEET } } = {}) {
  const desk = createDesk({ config });
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  await desk.hasRun('green');
  await desk.tinge('adopt', '--yes', ...Object.keys(files));
  return desk;
}

export const git = (folder, ...args) =>
  execFileSync('git', ['-C', folder, '-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, HOME: '/nowhere' },
  });

export function commitAll(folder) {
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'all', '--allow-empty'],
  ])
    git(folder, ...args);
}
