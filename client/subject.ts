import { resolve } from 'node:path';
import { EXIT, Failure } from '../config/failure.ts';
import type { Params } from '../daemon/ipc/protocol.ts';
import type { Call } from './command.ts';

/** What a command's picture, cache and scheme flags ask for. */
export function schemeParams(picture: string | undefined, { flags, overrides }: Call): Params<'scheme'> {
  if (picture === '') throw new Failure("the picture's name is empty", EXIT.usage);
  const { color } = flags;
  if (picture && color) throw new Failure('give a picture or --color, not both', EXIT.usage);
  const cache = flags.cache === false ? 'off' : flags.overwriteCache ? 'rewrite' : 'on';
  if (typeof color === 'string') return { subject: { kind: 'color', color }, overrides, cache };
  return { subject: picture ? { kind: 'picture', path: resolve(picture) } : undefined, overrides, cache };
}
