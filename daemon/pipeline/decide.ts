import type { Config } from '../../config/load.ts';
import { type Settings, schemeSettingsKey } from '../../config/settings.ts';
import { NO_THEME, themesIn } from '../../config/theme-setting.ts';
import type { CacheUse } from '../engine/image/pictures.ts';
import type { SchemeContext } from '../engine/scheme/context.ts';
import { type Change, detectChanges, newestFirst } from '../sources/detect-change.ts';
import { FOCUSED } from '../sources/monitors.ts';
import type { Applied, Layout, Picked, Told } from '../state/formats.ts';
import { withLook } from '../state/picks.ts';
import { baseSettings, modeInForce, subjectSettings } from '../state/settings.ts';
import type { Selection, State } from '../state/state.ts';
import { type Command, isMove, isSourceTrigger, type Update } from './actions.ts';
import { withEditedTheme, withoutWallpaper, withTheme } from './kept-theme.ts';
import { generalMode, type Observation, reduce, withoutLapsedMode } from './reduce.ts';
import { withoutEchoes } from './wallpaper/echoes.ts';
import { layoutToRestore } from './wallpaper/layout.ts';
import { rotationOf } from './wallpaper/rotation.ts';
import type { Turn } from './wallpaper/turn.ts';

/** Something that could be shown next. It comes from a `run`, or from a change at a source. */
export type Candidate = { selection: Selection; settings: Settings; cache?: CacheUse } & (
  | { action: Update; change?: undefined }
  | { change: Change }
);

/** What becomes of the current scheme if no candidate takes its place. */
export type Fallback =
  /** It is brought up to date. `upToDate` is there if it need not be made again. */
  | { type: 'update'; current: Applied; settings: Settings; upToDate?: SchemeContext }
  /** A daemon that starts paused writes no file, but terminals that open still match the others. */
  | { type: 'hold'; current: Applied; settings: Settings };

export interface Decision {
  /** After the actions themselves. */
  state: State;
  /** How many schemes come off the history. */
  undone: number;
  picked: Picked[];
  config: Config;
  /** The settings of the current subject in the look that is previewed. */
  previewed?: Settings;
  /** A preview begins, changes or ends. */
  isPreviewing: boolean;
  /** A wallpaper to set or to preview. */
  turn?: Turn;
  /** The wallpapers that `undo` brings back. */
  restoring?: Layout;
  now: number;
  /** Newest first. The first that works is shown. */
  candidates: Candidate[];
  /** What carries the config's theme if no candidate works and there is no wallpaper to go back to. */
  lastResort?: Selection;
  /** Every change at a source, followed or not. */
  changes: Change[];
  /** None leaves everything as it is. */
  fallback?: Fallback;
  /** The last in the batch, whose flags count. */
  command?: Command;
  settingsFor(selection: Selection): Settings;
  cache: CacheUse;
  /** Files are written even where they would not change. */
  force: boolean;
  /** A move of a control may have taken tinge's colours off the desktop, even where the scheme stays. */
  isMoved: boolean;
}

/** What names its own subject need not wait for the desktop's answers. */
export function followsSources({ paused }: State, actions: Update[]): boolean {
  const types = actions.map(({ type }) => type);
  return (
    types.some((type) => !namesSubject(type) && type !== 'preview') &&
    (!paused || types.some((type) => ['resume', 'refresh', 'follow'].includes(type)))
  );
}

/** What a batch of actions should lead to. It is pure. */
export function decide(before: State, actions: Update[], seen: Observation): Decision {
  const { config, flags } = seen;
  const reduced = actions.reduce<State>((state, action) => reduce(state, action, seen), {
    ...withEditedTheme(before, baseSettings(config, flags)),
    mode: modeInForce(before.mode, config),
  });
  const base = baseSettings(config, flags, reduced.mode);
  const force = actions.some(({ type }) => type === 'refresh');
  const cache: CacheUse = actions.some((action) => action.type === 'refresh' && action.cache !== 'on')
    ? 'rewrite'
    : 'on';
  const options = { settings: base, current: reduced.current, retry: force };
  const found = detectChanges(reduced.sources, seen.sources, options);
  const caughtUp = (told: Told) =>
    seen.sources.some(({ picture, setAt }) => picture?.path === told.picture && setAt >= told.at);
  const { memory, changes, told, lookAgainAt } = withoutEchoes(
    reduced,
    found,
    caughtUp,
    seen.now,
    base['wallpaper.output'] === FOCUSED,
  );
  const command = actions.findLast((action) => isCommand(action, before));
  const preview = !command && reduced.preview?.hash === reduced.current?.hash ? reduced.preview : undefined;
  const rotation = rotationOf(reduced, base, seen.now);
  const state = { ...reduced, sources: memory, preview, told, lookAgainAt, rotation };

  const settingsFor = ({ overrides }: Selection) => subjectSettings(base, overrides, seen);
  const asked = actions.flatMap((action): Candidate[] =>
    action.type === 'run'
      ? [{ selection: action.selection, settings: settingsFor(action.selection), cache: action.cache, action }]
      : [],
  );
  // A preview of the other mode moves the desktop's switch only for a while.
  const followed = followsSources(before, actions)
    ? changes.filter(({ isOtherHalf }) => !(isOtherHalf && preview))
    : [];
  const noticed = followed.map((change): Candidate => {
    const selection = { ...selectionOf(change), ...(change.isOtherHalf && modeCarriedOver(state.current, base, seen)) };
    return { selection, settings: settingsFor(selection), cache, change };
  });
  // The sort is stable, so of two in the same millisecond the later command comes first.
  const candidates = [...asked.reverse(), ...noticed].sort((a, b) => newestFirst(a.selection, b.selection));

  const undone = actions.reduce((sum, action) => sum + (action.type === 'undo' ? action.steps : 0), 0);
  const picked = actions.flatMap((action) => (action.type === 'pick' ? action.picked : []));
  const { hash, look, theme } = state.current ?? {};
  if (hash && !theme && actions.some(({ type }) => type === 'accent')) picked.push({ hash, look });
  const previewed =
    preview && !preview.picture && state.current
      ? settingsFor(withTheme(withLook(state.current, preview.look), preview.theme ?? NO_THEME))
      : undefined;
  const isPreviewing = !state.withdrawn && (preview ?? before.preview ?? actions.find(isPreview)) !== undefined;
  const decision = {
    state,
    undone,
    picked,
    config,
    previewed,
    isPreviewing,
    turn: seen.turn,
    restoring: undone && before.current ? layoutToRestore([...seen.history.slice(-undone), before.current]) : undefined,
    now: seen.now,
    candidates,
    lastResort: needsWallpaper(state, actions, before) ? withoutWallpaper(base) : undefined,
    changes,
    command,
    cache,
    force,
    isMoved: actions.some(isMove),
  };
  return { ...decision, settingsFor, fallback: fallbackFor(decision, actions, base, seen) };
}

/** Whether the user asks for the current scheme, as against a `run`, which asks for its own. */
export const asksForCurrent = (command?: Command): boolean => command !== undefined && !namesSubject(command.type);

const namesSubject = (type: Update['type']) => type === 'run' || type === 'wallpaper';

function isCommand(action: Update, { withdrawn, paused }: State): action is Command {
  // After `reset --files` the desktop is the user's again.
  if (isMove(action)) return !(withdrawn && paused);
  return action.type === 'resume' ? withdrawn || action.hasFlags : 'output' in action;
}

const needsWallpaper = ({ current }: State, actions: Update[], before: State) =>
  followsSources(before, actions) && (!current || actions.some(({ type }) => type === 'follow'));

const isPreview = ({ type }: Update) => type === 'preview';

const selectionOf = ({ source, picture, at = 0 }: Change): Selection => ({
  subject: { kind: 'picture', path: picture },
  source,
  overrides: {},
  at,
});

/** The other half keeps the mode that brought it up. With one of its own it could bring back the first, without end. */
function modeCarriedOver(current: Applied | undefined, base: Settings, seen: Observation) {
  if (!current) return undefined;
  const { mode } = subjectSettings(base, withoutLapsedMode(current, base, seen).overrides, seen);
  const tone = mode === 'dark' || mode === 'light' ? mode : current.scheme.mode;
  return { overrides: { mode: tone }, modeInsteadOf: generalMode(base, seen) };
}

function fallbackFor(
  decision: Omit<Decision, 'settingsFor'>,
  actions: Update[],
  base: Settings,
  seen: Observation,
): Fallback | undefined {
  const { current, paused, shown } = decision.state;
  if (!current) return undefined;
  if (paused && !asksForCurrent(decision.command) && !decision.isPreviewing) {
    if (shown) return undefined;
    return { type: 'hold', current, settings: subjectSettings(base, current.overrides, seen) };
  }
  if (decision.state.withdrawn && actions.every(isPreview)) return undefined;
  if (actions.every(({ type }) => type === 'run') && !decision.isPreviewing) return undefined;
  if (actions.every(isSourceTrigger) && seen.config === shown?.config) return undefined;

  const updated = withoutLapsedMode(current, base, seen);
  const settings = subjectSettings(base, updated.overrides, seen);
  const isUpToDate =
    !decision.force &&
    // A theme's file may have been edited.
    themesIn(settings.theme).length === 0 &&
    shown?.config &&
    shown.context.scheme === current.scheme &&
    current.madeWith === schemeSettingsKey(settings);
  return { type: 'update', current: updated, settings, upToDate: isUpToDate ? shown.context : undefined };
}
