import { type ChildProcess, fork } from 'node:child_process';
import { dirname } from 'node:path';
import { LIMITS } from '../../../config/limits.ts';
import { causeOf, orNothing, TingeError } from '../../../config/messages/errors.ts';
import { packageFile } from '../../../config/paths.ts';
import { removeDrafts } from '../../disk/replace-file.ts';
import { SMALL_HEAP_OPTIONS } from '../../processes/memory.ts';
import { type CopyJob, type CopyReply, type DecodeJob, type DecodeReply, SPENT, WARM_UP } from './decoder-messages.ts';
import type { Sample } from './sample.ts';
import { removeScratch } from './scratch.ts';

export interface Decoded {
  hash: string;
  sample: Sample;
  cached: boolean;
}

export interface DecoderOptions {
  /** It gets only the processor time that nothing else wants. */
  background?: boolean;
}

interface Pending {
  path: string;
  hashed(hash: string, format: string): void;
  finish(outcome: Sample | TingeError | undefined): void;
}

const SLOW_DISK_BYTES_PER_SECOND = 5_000_000;
const BACKGROUND_PATIENCE = 10;

/** Without these, glibc keeps the memory of the largest picture for good. */
const SMALL_HEAP = {
  MALLOC_MMAP_THRESHOLD_: '131072',
  MALLOC_ARENA_MAX: '2',
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0:glibc.malloc.mxfast=0',
};

/** They make Node compile its own modules anew, which a command that waits for one picture would notice. */
const LEAN_NODE = [...SMALL_HEAP_OPTIONS, '--max-semi-space-size=1', '--v8-pool-size=1'];

function forkDecoder({ background }: DecoderOptions, isKept = false): ChildProcess {
  return fork(packageFile('dist/decoder.js'), background ? ['--background'] : [], {
    // In a process group of its own, so that the programs it runs can be ended with it.
    detached: true,
    execArgv: background || isKept ? LEAN_NODE : [],
    env: { ...process.env, ...SMALL_HEAP },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
}

const crash = (code: number | null, signal: string | null) => `the decoder crashed (${signal ?? `status ${code}`})`;

/**
 * Writes a cropped, blurred or graded copy of a picture, whole or not at all. Each copy has a process of the lowest
 * priority to itself, which has ended when this settles. It gives the hash of the copy's content, and rejects with a
 * `TingeError` or with the reason of `signal`. Without `background` it has the usual priority, for a user who waits.
 */
export async function writeCopy(job: CopyJob, signal?: AbortSignal, background = true): Promise<string> {
  signal?.throwIfAborted();
  const child = forkDecoder({ background });
  const { pid } = child;
  let outcome: CopyReply | undefined;
  const end = (reply: CopyReply) => {
    outcome ??= reply;
    if (pid) orNothing(() => process.kill(-pid, 'SIGKILL'));
  };
  const fail = (cause: string) => end({ error: `${job.path}: ${cause}` });
  const allowed = LIMITS.decodeSeconds * BACKGROUND_PATIENCE;
  const timer = setTimeout(() => fail(`was not decoded within ${allowed} seconds`), allowed * 1000);
  const abort = () => fail('is no longer wanted');
  signal?.addEventListener('abort', abort);
  await new Promise((ended) => {
    child.on('message', end);
    child.on('exit', (code, by) => ended(fail(crash(code, by))));
    child.on('error', (error) => ended(fail(`the decoder failed: ${causeOf(error)}`)));
    child.send(job);
  });
  clearTimeout(timer);
  signal?.removeEventListener('abort', abort);
  if (outcome?.error && pid) removeScratch(pid);
  if (outcome?.error) removeDrafts(dirname(job.target));
  signal?.throwIfAborted();
  if (outcome?.error) throw new TingeError(outcome.error);
  return outcome?.hash ?? '';
}

/** Decodes in a child process, so that a crash, a hang or a huge picture costs this one nothing. */
export class Decoder {
  private child: ChildProcess | undefined;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private hasAnswered = false;
  private isKept = false;

  constructor(private readonly options: DecoderOptions = {}) {}

  /** `lookUp` is asked for the sample as soon as the hash is known; where it has one, nobody waits for the decode. */
  decode(
    { size, ...job }: Omit<DecodeJob, 'id'> & { size: number },
    lookUp: (hash: string) => Sample | undefined,
  ): Promise<Decoded> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      let timer: NodeJS.Timeout | undefined;
      const allow = (seconds: number) => {
        clearTimeout(timer);
        // At the lowest priority, it may be waiting for a busy machine.
        const allowed = Math.round(seconds) * (this.options.background ? BACKGROUND_PATIENCE : 1);
        timer = setTimeout(() => this.stop(`was not decoded within ${allowed} seconds`), allowed * 1000);
      };
      // During a login on a slow machine, the child's own start may take many seconds.
      const reading = this.hasAnswered ? LIMITS.promptSeconds + size / SLOW_DISK_BYTES_PER_SECOND : Infinity;
      allow(Math.min(LIMITS.decodeSeconds, reading));
      let hash = '';
      this.pending.set(id, {
        path: job.path,
        hashed: (found, format) => {
          allow(format.startsWith('svg') ? LIMITS.promptSeconds : LIMITS.decodeSeconds);
          hash = found;
          const sample = lookUp(hash);
          if (sample) resolve({ hash, sample, cached: true });
        },
        finish: (outcome) => {
          clearTimeout(timer);
          this.pending.delete(id);
          if (outcome instanceof Uint8Array) resolve({ hash, sample: outcome, cached: false });
          else reject(outcome);
        },
      });
      this.start().send({ id, ...job });
    });
  }

  /** Starts the child ahead of need, so that the first picture does not wait for it. */
  keepReady(afterMs: number): void {
    this.isKept = true;
    setTimeout(() => this.child ?? this.warmUp(), afterMs);
  }

  private warmUp(): void {
    this.isKept = true;
    this.start().send(WARM_UP);
  }

  private start(): ChildProcess {
    if (this.child) return this.child;
    const child = forkDecoder(this.options, this.isKept);
    const lost = (cause: string) => child === this.child && this.stop(cause);
    child.on('message', (reply: DecodeReply) => child === this.child && this.receive(reply));
    child.on('exit', (code, signal) => lost(crash(code, signal)));
    child.on('error', (error) => lost(`the decoder failed: ${causeOf(error)}`));
    this.child = child;
    this.hasAnswered = false;
    return child;
  }

  stop(cause = 'tinge stopped before it was decoded'): void {
    const pid = this.child?.pid;
    this.child = undefined;
    // All of its group may have ended already.
    if (pid) orNothing(() => process.kill(-pid, 'SIGKILL'));
    if (pid && this.pending.size > 0) removeScratch(pid);
    for (const job of this.pending.values()) job.finish(new TingeError(`${job.path}: ${cause}`));
  }

  private receive(reply: DecodeReply): void {
    this.hasAnswered = true;
    if (reply === SPENT) {
      if (this.pending.size > 0) return;
      this.stop();
      this.warmUp();
      return;
    }
    const job = this.pending.get(reply.id);
    if ('hash' in reply) job?.hashed(reply.hash, reply.format);
    else job?.finish(reply.error ? new TingeError(reply.error) : reply.sample);
  }
}
