import type { Settings } from '../../config/settings.ts';
import type { Hex } from '../engine/color/hex.ts';
import type { CacheUse } from '../engine/image/pictures.ts';
import type { Tone } from '../engine/scheme/scheme.ts';
import type { Handover } from '../outputs/hooks/handover.ts';
import type { ChosenMode, Layout, Picked, Step } from '../state/formats.ts';
import type { Preview, Selection } from '../state/state.ts';

/** Nobody asked: a watcher or a timer says to look again. */
export type Trigger =
  /** The first sign of a change at a source. It may be half done, so its errors are not reported yet. */
  | { type: 'source-touched' }
  | { type: 'source-changed' }
  /** The config, a template or what the desktop says may have changed too. */
  | { type: 'reload' };

/** A picture, or a step through a folder. A folder alone gives one of its pictures at random. */
export interface Wish {
  path?: string;
  step?: Step;
  /** Without one it is every monitor. */
  monitor?: string;
  isRotation?: boolean;
}

/** The user asks, so terminals and hooks get the scheme even if it is the same, and even while paused. */
export type Command = {
  output: Partial<Settings>;
} /** A stand-in's has a `handover`, which is filled in as the files are written. */ & (
  | { type: 'run'; selection: Selection; cache?: CacheUse; handover?: Handover }
  | { type: 'wallpaper'; wish: Wish }
  /** Everything is read and written afresh. */
  | { type: 'refresh'; overrides: Partial<Settings>; cache: CacheUse }
  | { type: 'mode'; mode: ChosenMode['chosen'] | 'toggle' | 'config' }
  | { type: 'pick'; picked: Picked }
  /** The user has moved one of the desktop's own controls. `observe` finds these, and nobody submits them. */
  | { type: 'switch'; mode: Tone }
  | { type: 'accent'; color: Hex }
  | { type: 'undo'; steps: number }
  /** What the sources show counts as new, whatever was chosen since. */
  | { type: 'follow' }
  /** It counts as a command only with flags, or after `reset`. Otherwise it just catches up. */
  | { type: 'resume'; hasFlags: boolean }
);

/** What may lead to another scheme. A `preview` shows a look, a theme or a wallpaper for now and stores nothing, or without one ends that. */
export type Update = Trigger | Command | { type: 'preview'; picked?: Preview; wish?: Wish };

export type Reset = { type: 'reset'; files: boolean };
export type HoldBack = { type: 'pause' } | Reset;
/** Takes back the files of one app that the config no longer lists, or gives back some adopted files. */
export type Unwire = { type: 'unwire'; app?: string; seats?: string[] };

/** Puts recoloured copies, or their originals, in the place of what the monitors show. */
export type Recolor = { type: 'recolor'; from: Layout; to: Layout; palette: string };

/** Renders the files of the picture that is likely to come next, so that they wait in the cache. */
export type RenderAhead = { type: 'render-ahead'; picture: string };

/** What needs the outputs to itself. Only `rotate`, if it is due, leads to a scheme. */
export type Task =
  HoldBack | Unwire | Recolor | RenderAhead | { type: 'rotate' } | { type: 'prime' } | { type: 'examine' };

/** Everything that changes anything is one of these, on one queue. */
export type Action = Update | Task;

const TASKS = new Set<Action['type']>([
  'pause',
  'reset',
  'unwire',
  'recolor',
  'render-ahead',
  'rotate',
  'prime',
  'examine',
]);

export const isTask = (action: Action): action is Task => TASKS.has(action.type);

export const wishOf = (action: Action): Wish | undefined => ('wish' in action ? action.wish : undefined);

export const handoverOf = (action: Action): Handover | undefined =>
  action.type === 'run' ? action.handover : undefined;

/**
 * `undo` counts back from the scheme that the actions before it lead to, so it waits for them, and so does a
 * wallpaper. Previews keep their order. No newer action may replace a stand-in's, since a script counts on that tool's files.
 */
export const runsAlone = (action: Action): boolean =>
  isTask(action) || ['undo', 'wallpaper', 'preview'].includes(action.type) || handoverOf(action) !== undefined;

export const isMove = ({ type }: Action): boolean => type === 'switch' || type === 'accent';

export const isSourceTrigger = ({ type }: Action): boolean => type === 'source-touched' || type === 'source-changed';

/** The sources of a scheme that a command chose, as against a wallpaper that was noticed. */
export const isFromCommand = (source?: string | null): boolean =>
  ['run', 'color', 'fixed', 'undo'].includes(source ?? '');
