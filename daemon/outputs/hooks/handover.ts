import { closeSync, readSync } from 'node:fs';
import type { Hook } from '../../../config/entries.ts';
import { LIMITS } from '../../../config/limits.ts';
import { causeOf } from '../../../config/messages/errors.ts';
import { sessionEnvironment } from '../../desktop/session.ts';
import { endsWithin } from '../../processes/ends-within.ts';
import { hasRoomFor, launch, logPathOf, openLog, TOO_MANY, waitForCopies } from './hooks.ts';
import type { Invocation } from './invocation.ts';

/**
 * What a stand-in's own process is left to do once the files are written. Its hooks then have the calling script's
 * environment, folder and output, and neither the daemon nor the lock is held while it waits for them.
 */
export interface Handover {
  /** The caller's `$SHELL`. */
  shell?: string;
  /** The targets that are its standard output. */
  text: string;
  /** The `pre_hook`s, which are already started. */
  started: Hook[];
  /** One that is `inTurn` ends before the next starts, as under matugen. */
  due: { hook: Hook; invocation: Invocation; inTurn: boolean }[];
  warnings: string[];
}

export interface Caller {
  write(output: string | Uint8Array): void;
  warn(warning: string): void;
}

/** The other tools wait only for hooks that take turns, so any other may be a bar that never ends. */
const PATIENCE_MS = { all: 10_000, outOfTurn: 5000 };

/** Runs the hooks, and resolves when they have ended or have had their time. They then run on. */
export async function finishHandover(handover: Handover, caller: Caller, patience = PATIENCE_MS): Promise<void> {
  const deadline = performance.now() + patience.all;
  if (handover.text) caller.write(handover.text);
  for (const warning of handover.warnings) caller.warn(warning);
  for (const hook of handover.started) await waitForCopies(hook, deadline);
  const session = handover.due.length > 0 ? await sessionEnvironment() : {};
  const running: Promise<void>[] = [];
  for (const { hook, invocation, inTurn } of handover.due) {
    const left = Math.max(0, deadline - performance.now());
    const env = { ...session, ...invocation.env };
    running.push(attend(hook, { ...invocation, env }, inTurn ? left : Math.min(left, patience.outOfTurn), caller));
    if (inTurn) await running.at(-1);
  }
  await Promise.all(running);
}

async function attend(hook: Hook, invocation: Invocation, milliseconds: number, caller: Caller): Promise<void> {
  const warn = (what: string) => caller.warn(`hook "${hook.name}" ${what}`);
  // Not the caller's own pipe, which a bar would hold open for ever.
  const stdout = openLog(logPathOf(hook, 'out'));
  try {
    if (!hasRoomFor(hook)) return warn(`is not started: ${TOO_MANY}`);
    const ended = new Promise<string | undefined>((resolve) =>
      launch(hook, invocation, resolve, { folder: '.', stdout }),
    );
    const problem = (await endsWithin(ended, milliseconds)) ? await ended : 'still runs, and is no longer waited for';
    if (stdout !== undefined) caller.write(contentOf(stdout));
    if (problem) warn(problem);
  } catch (error) {
    warn(`could not be started: ${causeOf(error)}`);
  } finally {
    if (stdout !== undefined) closeSync(stdout);
  }
}

function contentOf(descriptor: number): Uint8Array {
  const buffer = Buffer.alloc(LIMITS.messageBytes);
  return buffer.subarray(0, readSync(descriptor, buffer, { position: 0 }));
}
