import type { Subject } from '../engine/theme.ts';
import { findPicture } from '../sources/picture-path.ts';
import type { Checked } from './requests.ts';

/** From what a command names to what a scheme is made from. */
export function resolveSubject(named: Checked<'run'>['subject']): Subject {
  return named.kind === 'picture' ? { kind: 'picture', path: findPicture(named.path).picture } : named;
}
