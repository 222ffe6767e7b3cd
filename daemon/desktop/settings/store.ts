import { TingeError } from '../../../config/messages/errors.ts';
import { runProgram } from '../../processes/programs.ts';

export type Environment = NodeJS.ProcessEnv;
type Output = Promise<string | undefined>;

/** A place where a desktop keeps its settings. `names` are the words that name one in it. */
export interface Store {
  /** Nothing where this desktop has no such setting. An empty text where it is not set. */
  read(env: Environment, ...names: string[]): Promise<string | undefined>;
  write(env: Environment, value: string, ...names: string[]): Promise<unknown>;
  /** Puts back a value that may have been only the default. An empty one stands for the default. */
  restore?(env: Environment, value: string, ...names: string[]): Promise<unknown>;
}

const PATIENCE_MS = 3000;

/** Nothing if the program is missing, fails or hangs. */
export async function outputOf(env: Environment, [program = '', ...args]: string[], timeoutMs = PATIENCE_MS): Output {
  const { ok, stdout } = await runProgram(program, args, { env, timeoutMs });
  return ok ? stdout.trim() : undefined;
}

export async function mustRun(env: Environment, command: string[], timeoutMs = PATIENCE_MS): Promise<void> {
  const [program = '', ...args] = command;
  const { ok, stderr } = await runProgram(program, args, { env, timeoutMs });
  if (!ok) throw new TingeError(`\`${command.join(' ')}\` failed: ${stderr.trim().split('\n')[0] || 'no answer'}`);
}
