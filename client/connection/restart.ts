// Works by the lock and a signal, since the socket's requests may differ between any two builds.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TingeError } from '../../config/messages/errors.ts';
import { packageFile } from '../../config/paths.ts';
import { runtimeFolder } from '../../config/runtime-folder.ts';
import { RELEASE } from '../../config/version.ts';
import type { Reply } from '../../daemon/ipc/protocol.ts';
import { daemonTag } from '../../daemon/processes/lock.ts';
import { isRunning, processEnvironment } from '../../daemon/processes/processes.ts';
import { warn } from '../cli/print.ts';

const UNIT = 'tinged.service';
const POLL_MS = 15;
const PATIENCE_MS = 20_000;
/** Within this time a daemon whose files were replaced restarts itself. */
const GIVING_WAY_MS = 3000;

/**
 * Replaces the daemon that gave this reply with one of this installation, and waits until `answers`.
 * The restart is noted with the versions that it was between, so that two installations do not take turns.
 */
export async function restartDaemon(reply: Reply, answers: () => Promise<boolean>): Promise<void> {
  const old = daemonTag();
  const note = join(runtimeFolder(), 'restarted');
  const [noted, ...versions] = existsSync(note) ? readFileSync(note, 'utf8').split(' ') : [];
  const tried = noted === old ? versions : [];
  if (!old || tried.includes(RELEASE)) return void (await until(answers));
  const claim = `${note}.${old}`;
  const isReplaced = () => ![undefined, old].includes(daemonTag());
  if (takes(claim)) {
    try {
      await replace(old, reply);
      if (!(await until(isReplaced))) throw new TingeError('the daemon did not start again; run `tinged` to see why');
      writeFileSync(note, [daemonTag(), ...tried, reply.version, RELEASE].join(' '));
    } finally {
      rmSync(claim, { force: true });
    }
  }
  await until(async () => isReplaced() && answers());
}

export async function endDaemon(tag = daemonTag()): Promise<void> {
  if (!tag || !isRunning(tag)) return;
  process.kill(Number.parseInt(tag, 10), 'SIGTERM');
  await until(() => !isRunning(tag));
}

async function replace(tag: string, { version, args }: Reply): Promise<void> {
  const { spawn, spawnSync } = await import('node:child_process');
  const pid = Number.parseInt(tag, 10);
  // This shell may be outside the graphical session, as over ssh.
  const inherited = processEnvironment(pid);
  const env = inherited.size ? Object.fromEntries(inherited) : process.env;
  const systemctl = (...args: string[]) =>
    spawnSync('systemctl', ['--user', ...args, UNIT], { env, encoding: 'utf8', timeout: PATIENCE_MS }).stdout;
  if (Number(systemctl('show', '--value', '--property=MainPID')) === pid) return void systemctl('restart');

  // Only the daemon knows its flags: its title has overwritten its command line.
  if (await until(() => !isRunning(tag), args ? 0 : GIVING_WAY_MS)) return;
  await endDaemon(tag);
  const command = [packageFile('dist/tinged.js'), ...(args ?? [])];
  spawn(process.execPath, command, { env, detached: true, stdio: 'ignore' }).unref();
  if (!args) warn(`restarted the daemon of version ${version}; if it had flags, start it again with them`);
}

/** Of several clients that meet the same daemon, one gets true. */
function takes(claim: string): boolean {
  try {
    writeFileSync(claim, '', { flag: 'wx' });
    return true;
  } catch {
    return false;
  }
}

/** Tries until it gives something, or the time is up. */
export async function until<T>(attempt: () => T | Promise<T>, patience = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    const result = await attempt();
    if (result || Date.now() >= deadline) return result;
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}
