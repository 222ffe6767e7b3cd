import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { listFolder } from '../../config/files/file-names.ts';
import { orNothing } from '../../config/messages/errors.ts';

/** Only some machines have these, and a scratch home has no session for them. A test that needs one brings its own. */
const OF_A_SESSION = ['gsettings', 'systemctl'];

/** A folder for what the tests of one run share, so that nothing in it is from another build. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'tinge-cache-'));
  const programs = join(folder, 'bin');
  mkdirSync(programs);
  // Some tests run as another user.
  chmodSync(folder, 0o755);
  for (const place of process.env.PATH.split(':'))
    for (const name of listFolder(place))
      if (!OF_A_SESSION.includes(name)) orNothing(() => symlinkSync(resolve(place, name), join(programs, name)));
  project.provide('cache', folder);
  project.provide('programs', programs);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
