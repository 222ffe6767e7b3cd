import type { Backend } from '../../../config/wallust-names.ts';
import type { Sample } from './sample.ts';

/** Asks the child to get ready. It is not answered. */
export const WARM_UP = 'warm up';
/** The child has grown, and asks to be replaced. */
export const SPENT = 'spent';

export interface DecodeJob {
  id: number;
  path: string;
  backend: Backend;
  /** Content whose sample the caller holds, and which the file probably still has. */
  knownHash?: string;
}

/** A job is answered twice: with the content's hash, and then with its sample or its error. */
export type DecodeReply =
  | { id: number; hash: string; format: string }
  | { id: number; done: true; sample?: Sample; error?: string }
  | typeof SPENT;
