import { join } from 'node:path';
import { absolute } from '../../config/files/file-names.ts';
import { isFolder } from '../../config/files/read-file.ts';
import { usageError } from '../../config/messages/errors.ts';
import type { SchemeJson } from '../../daemon/engine/scheme/context.ts';
import type { Params } from '../../daemon/ipc/protocol.ts';
import { ask } from '../connection/ask.ts';
import { type Call, textFlag } from './command.ts';
import { isStream } from './piped.ts';

/** What a command's picture, cache and scheme flags ask for. */
export async function schemeParams(picture: string | undefined, { flags, overrides }: Call): Promise<Params<'scheme'>> {
  if (picture === '') throw usageError("the picture's name is empty");
  const { color } = flags;
  if (picture && color) throw usageError('give a picture or --color, not both');
  const cache = flags.cache === false ? 'off' : flags.overwriteCache ? 'rewrite' : 'on';
  if (typeof color === 'string') return { subject: { kind: 'color', color }, overrides, cache };
  return { subject: picture ? { kind: 'picture', path: await pictureFile(picture) } : undefined, overrides, cache };
}

async function pictureFile(named: string): Promise<string> {
  if (!isStream(named) && !isFolder(named)) return absolute(named);
  const current = isFolder(named) ? (await ask('history', {})).schemes[0]?.wallpaper : undefined;
  return (await import('../compat/pick-picture.ts')).pickPicture(named, { current });
}

/** For a command that takes its scheme from `--image`, `--scheme` or `--color`, or else uses the current one. */
export async function chosenSchemeParams(call: Call): Promise<Params<'scheme'>> {
  const file = textFlag(call, 'scheme');
  const params = await schemeParams(textFlag(call, 'image'), call);
  if (!file) return params;
  if (params.subject) throw usageError('give --scheme, --image or --color, not two of them');
  const { findSchemeFile, loadScheme, SCHEMES_FOLDER } = await import('./scheme-files.ts');
  // What looks like a path stays one, so that a missing file is reported as that.
  if (!/^-$|\/|\.\w+$/.test(file) && !findSchemeFile(file, [SCHEMES_FOLDER]))
    return { ...params, subject: (await import('../commands/theme.ts')).themeSubject(file) };
  const { subject, overrides } = loadScheme(file, { mode: call.overrides.mode });
  return { ...params, subject, overrides: { ...overrides, ...params.overrides } };
}

export async function saveAsAsked(scheme: SchemeJson, call: Call): Promise<void> {
  const { SCHEMES_FOLDER, savedName, saveScheme } = await import('./scheme-files.ts');
  const name = textFlag(call, 'saveScheme');
  const isPath = name && (name === '-' || /[/.]/.test(name));
  saveScheme(scheme, isPath ? name : join(SCHEMES_FOLDER, name ? `${name}.json` : savedName(scheme)));
}
