import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, errorCode, Failure, failureAt } from '../../config/failure.ts';
import { paths } from '../../config/paths.ts';
import { realPath } from '../../daemon/system/links.ts';
import { replaceFile } from '../../daemon/system/replace-file.ts';
import { tryDaemon } from '../connect.ts';
import { tell, warn } from '../print.ts';
import { unitText } from '../unit.ts';
import { stopDaemon } from './stop.ts';

const UNIT = 'tinged.service';
const UNIT_PATH = paths.unit;
const SYSTEMCTL_PATIENCE_MS = 30_000;

export async function install(): Promise<void> {
  try {
    replaceFile(realPath(UNIT_PATH), unitText());
  } catch (error) {
    throw failureAt(UNIT_PATH, error);
  }
  const unreachable = systemctl('daemon-reload') ?? systemctl('enable', UNIT);
  if (unreachable) {
    throw new Failure(
      `${UNIT_PATH} is written, but not enabled: ${unreachable}. Without systemd, run \`tinged\` from your compositor's start-up`,
    );
  }
  // One that was started by hand would keep the service from starting.
  await stopDaemon();
  const fault = systemctl('restart', UNIT);
  if (fault) throw new Failure(`${UNIT} did not start: ${fault}`);
  tell(`installed and started ${UNIT_PATH}; \`journalctl --user -u tinged\` has its log`);
}

export async function uninstall(): Promise<void> {
  if (!lstatSync(UNIT_PATH, { throwIfNoEntry: false })) return tell(`the service is not installed (no ${UNIT_PATH})`);
  const fault = systemctl('disable', '--now', UNIT);
  if (fault) warn(`the service could not be stopped: ${fault}`);
  for (const path of [UNIT_PATH, join(UNIT_PATH, '../default.target.wants', UNIT)]) rmSync(path, { force: true });
  if (!fault) systemctl('daemon-reload');
  tell(`removed ${UNIT_PATH}`);
}

const installedUnit = () => (existsSync(UNIT_PATH) ? readFileSync(UNIT_PATH, 'utf8') : undefined);
const startLine = (unit: string | undefined) => unit?.match(/^ExecStart=(.*)$/m)?.[1];

/** Whether installing it again would change nothing. */
export async function isServiceCurrent(): Promise<boolean> {
  if (startLine(installedUnit()) !== startLine(unitText())) return false;
  return Boolean(await tryDaemon('status', {})) || !systemctl('is-enabled', UNIT);
}

/** A version manager removes old versions of Node, and the unit with them stops working. */
export function serviceFault(): string | undefined {
  const named = [...(startLine(installedUnit()) ?? '').matchAll(/"(\/[^"\\]*)"/g)];
  const gone = named.map(([, path = '']) => path.replace(/([%$])\1/g, '$1')).find((path) => !existsSync(path));
  return gone && `the service starts ${gone}, which is gone`;
}

/** Gives the cause where it fails. */
function systemctl(...args: string[]): string | undefined {
  const options = { encoding: 'utf8', timeout: SYSTEMCTL_PATIENCE_MS } as const;
  const { error, status, stderr } = spawnSync('systemctl', ['--user', ...args], options);
  if (error) return errorCode(error) === 'ENOENT' ? 'systemctl is not on PATH' : causeOf(error);
  return status === 0 ? undefined : stderr.trim().split('\n')[0] || `systemctl exited with ${status}`;
}
