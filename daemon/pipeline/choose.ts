import { errorCode, TingeError, toTingeError } from '../../config/messages/errors.ts';
import { leadsTo } from '../disk/links.ts';
import type { CacheUse } from '../engine/image/pictures.ts';
import type { SchemeContext } from '../engine/scheme/context.ts';
import type { SchemeMaker } from '../engine/scheme-maker.ts';
import { confirmChange, dropOlderChanges, markFailed, type SourceMemory } from '../sources/detect-change.ts';
import { remake, storedContext } from '../state/applied.ts';
import type { Applied } from '../state/formats.ts';
import { withRememberedLook } from '../state/picks.ts';
import type { Selection } from '../state/state.ts';
import type { Action } from './actions.ts';
import type { Decision, Fallback } from './decide.ts';
import { withAccentOf } from './kept-theme.ts';
import type { FailAction } from './queue.ts';
import type { Services } from './services.ts';
import type { Turn } from './wallpaper/turn.ts';

/** The scheme that a step ends with. */
export type NextScheme = { context: SchemeContext } & (
  | { type: 'new' | 'updated'; selection: Selection }
  /** It could not be made under the present settings, so the colours stay as they are. */
  | { type: 'stale'; selection: Applied; error: TingeError }
  | { type: 'held' }
);

export interface Choice {
  next?: NextScheme;
  /** What the outputs show in its place, for now. */
  preview?: SchemeContext;
  /** Of the picture that is to be set or previewed. */
  drawn?: SchemeContext;
  /** The config's theme cannot be had, so the colours stay as they are. */
  error?: TingeError;
  /** With the changes that were taken, passed over or found to fail. */
  sources: SourceMemory;
}

/** Makes the scheme of the first candidate that works, or else that of the fallback. It changes no state. */
export async function chooseScheme(wanted: Decision, services: Services, fail: FailAction<Action>): Promise<Choice> {
  const { turn, state } = wanted;
  const made = turn && (await firstPicture(turn, wanted, services));
  if (!made || !turn.screen.decides || state.preview)
    return { ...(await amongCandidates(wanted, services, fail)), drawn: made?.context };
  const sources = dropOlderChanges(state.sources, wanted.changes, made.selection);
  return { sources, drawn: made.context, next: { type: 'new', ...made } };
}

/** Going through a folder passes over what cannot be read. */
async function firstPicture({ pictures, collection, screen }: Turn, wanted: Decision, services: Services) {
  let fault: TingeError | undefined;
  for (const path of pictures) {
    try {
      return await ofPicture(path, screen.source, wanted, services);
    } catch (error) {
      if (!collection || errorCode(error) === 'THEME') throw error;
      fault ??= toTingeError(error);
    }
  }
  throw new TingeError(`${collection?.name}: holds no picture that can be read (${fault?.message})`);
}

async function ofPicture(path: string, source: string, wanted: Decision, services: Services) {
  const selection: Selection = { subject: { kind: 'picture', path }, source, overrides: {}, at: wanted.now };
  const plain = await services.maker.make(selection.subject, wanted.settingsFor(selection));
  return inItsLook(selection, plain, wanted, services);
}

async function previewOf(current: Applied, wanted: Decision, services: Services): Promise<SchemeContext | undefined> {
  const { picture, keepsColors } = wanted.state.preview ?? {};
  if (picture && !keepsColors) return (await ofPicture(picture, current.source, wanted, services)).context;
  return wanted.previewed && services.maker.make(current.subject, wanted.previewed, { hash: current.hash });
}

async function amongCandidates(wanted: Decision, services: Services, fail: FailAction<Action>): Promise<Choice> {
  const { maker } = services;
  const { next, sources, error } = await firstThatWorks(wanted, services, fail);
  if (next || error) return { next, sources, error };
  if (wanted.lastResort) return { sources, ...(await themeAlone(wanted.lastResort, wanted, maker)) };
  if (!wanted.fallback) return { sources };
  const preview = await previewOf(wanted.fallback.current, wanted, services).catch(() => undefined);
  return { sources, preview, next: await fallBack(wanted.fallback, maker, wanted.cache) };
}

const themeAlone = (selection: Selection, wanted: Decision, maker: SchemeMaker): Promise<Partial<Choice>> =>
  maker.make(selection.subject, wanted.settingsFor(selection)).then(
    (context) => ({ next: { type: 'new', selection, context } }),
    (error) => ({ error: toTingeError(error) }),
  );

/** A new picture comes in the look that was picked for it, and a theme with the accent that it was given. */
async function inItsLook(selection: Selection, plain: SchemeContext, wanted: Decision, { maker, store }: Services) {
  const look = plain.hash && store.lookFor(plain.hash);
  const current = wanted.command?.type === 'follow' ? undefined : wanted.state.current;
  const picked = plain.theme
    ? withAccentOf(current, selection)
    : look
      ? withRememberedLook(selection, look)
      : selection;
  if (picked === selection) return { selection, context: plain };
  const context = await maker.make(picked.subject, wanted.settingsFor(picked), { hash: plain.hash });
  return { selection: picked, context: { ...context, cached: plain.cached } };
}

async function firstThatWorks(wanted: Decision, services: Services, fail: FailAction<Action>): Promise<Choice> {
  let { sources } = wanted.state;
  // `follow` also drops the flags of a `run` of the same picture.
  const shown = wanted.command?.type === 'follow' ? undefined : pictureOf(wanted.state.current);
  let themeError: TingeError | undefined;
  for (const candidate of wanted.candidates) {
    const { selection, settings, cache, change } = candidate;
    const made = await services.maker
      .make(selection.subject, settings, { cache })
      .then((plain) => inItsLook(selection, plain, wanted, services))
      .catch((error) => {
        if (!candidate.change) fail(candidate.action, error);
        // The picture is not at fault, and is taken once the theme is mended.
        else if (errorCode(error) === 'THEME') themeError = error;
        else sources = markFailed(sources, candidate.change, toTingeError(error));
      });
    if (!made) continue;
    const confirmed = change && confirmChange(sources, change, made.context.hash, shown);
    sources = confirmed?.memory ?? sources;
    if (confirmed?.verdict === 'same content') continue;
    sources = dropOlderChanges(sources, wanted.changes, change ?? selection);
    return { sources, next: confirmed?.verdict === 'already shown' ? undefined : { type: 'new', ...made } };
  }
  return { sources, error: themeError };
}

async function fallBack(fallback: Fallback, maker: SchemeMaker, cache: CacheUse): Promise<NextScheme> {
  const { current, settings } = fallback;
  if (fallback.type === 'hold') return { type: 'held', context: storedContext(current, settings) };
  try {
    const context = fallback.upToDate ?? (await remake(maker, current, settings, cache));
    return { type: 'updated', selection: current, context: { ...context, settings: { ...settings, ...context.own } } };
  } catch (error) {
    return { type: 'stale', selection: current, context: storedContext(current, settings), error: toTingeError(error) };
  }
}

/** A fixed scheme names its picture as the file had it, perhaps through a link. */
function pictureOf(current: Applied | undefined) {
  if (!current) return undefined;
  const { subject, wallpaper, hash, at } = current;
  return { picture: subject.kind === 'fixed' ? leadsTo(wallpaper) : wallpaper, hash, at };
}
