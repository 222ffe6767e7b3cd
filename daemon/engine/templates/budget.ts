import { LIMITS, megabytes, TOO_DEEP } from '../../../config/limits.ts';

/** What an item of a list costs, besides its content. */
const ITEM_BYTES = 32;
/** Bounds the sum of all values that a render makes, since each may be as large as the output. */
const WORKING_BYTES = 16 * LIMITS.outputBytes;
const ALLOWED_MS = LIMITS.renderSeconds * 1000;
const UNTIMED_MS = 10;
/** Looking at the clock takes longer than most steps do. */
const STEPS_PER_LOOK = 8;

interface Budget {
  /** Taken only once a render proves slow, since the system call takes longer than most templates. */
  cpuAtStart?: NodeJS.CpuUsage;
  deadline: number;
  outputBytes: number;
  workingBytes: number;
  depth: number;
}

// Rendering is synchronous, so one budget at a time is in force and need not be handed to every function.
let budget: Budget | undefined;
let checks = 0;

/** Runs one render. Inside it, the checks below throw an `Error` whose message can follow a file and line. */
export function withinBudget<Result>(render: () => Result): Result {
  const outer = budget;
  const deadline = Date.now() + UNTIMED_MS;
  budget = { deadline, outputBytes: 0, workingBytes: 0, depth: 0 };
  try {
    return render();
  } finally {
    budget = outer;
  }
}

/** Call at each small step. */
export function checkTime(): void {
  if (++checks % STEPS_PER_LOOK === 0) lookAtClock();
}

/** Call after a step that has been long. */
export function lookAtClock(): void {
  if (!budget || Date.now() < budget.deadline) return;
  // Time spent waiting for a busy machine is not the template's fault.
  budget.cpuAtStart ??= process.cpuUsage();
  const { user, system } = process.cpuUsage(budget.cpuAtStart);
  const left = ALLOWED_MS - (user + system) / 1000;
  if (left <= 0) throw new Error(`the template takes too long (the limit is ${LIMITS.renderSeconds} s)`);
  budget.deadline = Date.now() + left;
}

/** Call before making a text of that length. */
export function reserveText(length: number): void {
  if (length > LIMITS.outputBytes) {
    throw new Error(`a value is too large (the limit is ${megabytes(LIMITS.outputBytes)})`);
  }
  if (!budget) return;
  budget.workingBytes += Math.max(0, length);
  if (budget.workingBytes > WORKING_BYTES) {
    throw new Error(`the template needs too much memory (the limit is ${megabytes(WORKING_BYTES)})`);
  }
}

/** Call before making a list of that length. */
export function reserveItems(count: number): void {
  reserveText(count * ITEM_BYTES);
}

/** Gives back a text that is about to be cut into as many pieces as it has characters, at worst. */
export function splittable(text: string): string {
  reserveItems(text.length);
  return text;
}

/** Counts a text as printed, and gives it back. */
export function spendOutput(text: string): string {
  if (!budget) return text;
  budget.outputBytes += Buffer.byteLength(text);
  if (budget.outputBytes > LIMITS.outputBytes) {
    throw new Error(`the output is too large (the limit is ${megabytes(LIMITS.outputBytes)})`);
  }
  return text;
}

export function tooDeep(what: string): Error {
  return new Error(`${what} is ${TOO_DEEP}`);
}

/** Runs a step that may lead back to itself, such as an include. `what` names it in the error. */
export function nested<Result>(what: string, step: () => Result): Result {
  const current = budget;
  if (!current) return step();
  if (current.depth >= LIMITS.nesting) throw tooDeep(what);
  current.depth++;
  try {
    return step();
  } finally {
    current.depth--;
  }
}
