import { join, resolve } from 'node:path';
import { usageFailure } from '../config/failure.ts';
import type { SchemeJson } from '../daemon/engine/theme.ts';
import type { Params } from '../daemon/ipc/protocol.ts';
import { type Call, textFlag } from './command.ts';

/** What a command's picture, cache and scheme flags ask for. */
export function schemeParams(picture: string | undefined, { flags, overrides }: Call): Params<'scheme'> {
  if (picture === '') throw usageFailure("the picture's name is empty");
  const { color } = flags;
  if (picture && color) throw usageFailure('give a picture or --color, not both');
  const cache = flags.cache === false ? 'off' : flags.overwriteCache ? 'rewrite' : 'on';
  if (typeof color === 'string') return { subject: { kind: 'color', color }, overrides, cache };
  return { subject: picture ? { kind: 'picture', path: resolve(picture) } : undefined, overrides, cache };
}

export async function saveAsAsked(scheme: SchemeJson, call: Call): Promise<void> {
  const { SCHEMES_FOLDER, savedName, saveScheme } = await import('./scheme-files.ts');
  saveScheme(scheme, textFlag(call, 'saveScheme') ?? join(SCHEMES_FOLDER, savedName(scheme)));
}
