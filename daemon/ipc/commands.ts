import { configOf } from '../../config/load.ts';
import { type Diagnostics, messagesOf } from '../../config/messages/diagnostics.ts';
import { TingeError } from '../../config/messages/errors.ts';
import { validateOverrides } from '../../config/schema.ts';
import { layerSettings, pickSettings, type Settings } from '../../config/settings.ts';
import { themesIn } from '../../config/theme-setting.ts';
import { colorsJson, schemeJson } from '../engine/scheme/context.ts';
import { DEFAULT_LOOK } from '../engine/scheme/looks.ts';
import { opposite } from '../engine/scheme/scheme.ts';
import type { Handover } from '../outputs/hooks/handover.ts';
import { isFromCommand, type Reset, type Unwire } from '../pipeline/actions.ts';
import { overridesFor } from '../pipeline/kept-theme.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { modeOf } from '../pipeline/reduce.ts';
import { type Services, settingsNow, settingsWith } from '../pipeline/services.ts';
import { sourceErrors } from '../sources/detect-change.ts';
import { resolveSubject } from '../sources/picture-path.ts';
import { withLook } from '../state/picks.ts';
import { type Offer, offerFor, pickFrom } from './looks.ts';
import { configWarnings, NO_WALLPAPER } from './queries.ts';
import type { Checked, Handlers } from './requests.ts';

const COMMAND_SOURCES = { picture: 'run', color: 'color', fixed: 'fixed' };

/** The parts whose diagnostics bear on any scheme that is applied. */
const OF_APPLYING = ['scheme', 'files', 'state', 'backups', 'transition', 'link'];

const NOTHING_TO_FOLLOW = 'no wallpaper was found to follow; `tinge doctor` says how to name one';

const outputFlags = (overrides: Partial<Settings>) => pickSettings(overrides, 'output');

/** The requests that become an action, and so need the lock. Each submits it, and then says what came of it. */
export function commandHandlers(services: Services, pipeline: Pipeline) {
  const { store, diagnostics } = services;
  const currentMode = () => modeOf(store.state, settingsNow(services));
  const cannotFollow = () =>
    sourceErrors(store.state.sources, undefined)[0] ??
    diagnostics.errors(['scheme'])[0] ??
    new TingeError(NOTHING_TO_FOLLOW);

  async function currentOffer(): Promise<Offer> {
    // A second `pick next` counts from the first.
    await pipeline.idle();
    if (!store.state.current) await pipeline.submit({ type: 'follow', output: {} });
    if (!store.state.current) throw cannotFollow();
    return offerFor(services, store.state.current);
  }

  async function resume({ overrides }: Checked<'resume'>) {
    const hasFlags = Object.keys(overrides).length > 0;
    await pipeline.submit({ type: 'resume', hasFlags, output: outputFlags(overrides) });
    const { shown, sources, current } = store.state;
    const { errors, warnings } = outcomeOf(services);
    warnings.push(...messagesOf(sourceErrors(sources, current)));
    return { wallpaper: shown?.context.wallpaper ?? null, errors, warnings };
  }

  async function withdraw(task: Reset | Unwire) {
    const undone = await pipeline.submit(task);
    await pipeline.filesWritten();
    await pipeline.recoloring.idle();
    return { ...undone, warnings: [...undone.warnings, ...diagnostics.list(['backups', 'recolor']).warnings] };
  }

  return {
    async run({ subject, overrides, cache, setup, caller }) {
      const { hooks_enabled = true, ...lasting } = setup ? configOf(setup.document, setup.origin).settings : {};
      const selection = {
        subject: resolveSubject(subject),
        source: COMMAND_SOURCES[subject.kind],
        overrides: { ...overridesFor(subject, layerSettings(lasting, pickSettings(overrides, 'scheme'))) },
        setup,
        at: Date.now(),
      };
      const output = { ...(!hooks_enabled && { hooks_enabled }), ...outputFlags(overrides) };
      const handover: Handover | undefined = caller && { ...caller, text: '', started: [], due: [], warnings: [] };
      await pipeline.submit({ type: 'run', selection, cache, output, handover });
      const { shown, current } = store.state;
      const outcome = outcomeOf(services);
      const kept = !setup && !current?.overrides.theme && current?.theme?.name;
      if (kept)
        outcome.warnings.push(`the config keeps the theme "${kept}"; \`--theme none\` takes the picture's colours`);
      const themeAside = current?.theme ? undefined : themesIn(settingsNow(services).theme).join(' or ');
      return { scheme: shown ? colorsJson(shown.context) : null, handover, themeAside, ...outcome };
    },

    async refresh({ overrides, cache }) {
      const output = outputFlags(overrides);
      await pipeline.submit({ type: 'refresh', overrides: pickSettings(overrides, 'scheme'), cache, output });
      const { shown, current } = store.state;
      const errors = diagnostics.errors(['wallpaper']);
      if (!shown) throw diagnostics.errors(['scheme'])[0] ?? errors[0] ?? new TingeError(NO_WALLPAPER);
      if (!isFromCommand(current?.source) && !current?.theme) return outcomeOf(services, 'wallpaper');
      // The colours came from a command or a theme, so an error in the watched picture does not spoil this refresh.
      const outcome = outcomeOf(services);
      return { ...outcome, warnings: [...outcome.warnings, ...messagesOf(errors)] };
    },

    async mode({ mode, overrides }) {
      if (mode === undefined) return { mode: currentMode(), errors: [], warnings: configWarnings(services) };
      await pipeline.submit({ type: 'mode', mode: parseMode(mode), output: outputFlags(overrides) });
      const { errors, warnings } = outcomeOf(services);
      const { current } = store.state;
      const isOther = current && currentMode() === opposite(current.scheme.mode) && errors.length === 0;
      if (isOther && current.theme)
        warnings.push(
          `the scheme stays ${current.scheme.mode}, as "${current.theme.name}" is; \`theme\` takes one for each mode`,
        );
      else if (isOther && current.subject.kind === 'fixed')
        warnings.push(`the scheme stays ${current.scheme.mode}, until the next wallpaper: it is a fixed one`);
      return { mode: currentMode(), shown: current?.scheme.mode, errors, warnings };
    },

    async undo({ steps, overrides }) {
      await pipeline.submit({ type: 'undo', steps, output: outputFlags(overrides) });
      const { current, picture } = store.state;
      const isOnScreen = current?.wallpaper === picture;
      return { wallpaper: current?.wallpaper, isOnScreen, ...outcomeOf(services, 'setter') };
    },

    async follow({ overrides }) {
      await pipeline.submit({ type: 'follow', output: outputFlags(overrides) });
      const { current } = store.state;
      if (!current || isFromCommand(current.source)) throw cannotFollow();
      return { wallpaper: current.wallpaper, source: current.source, ...outcomeOf(services) };
    },

    async pick({ overrides, ...asked }) {
      const output = outputFlags(overrides);
      const offer = await currentOffer();
      const picked = pickFrom(offer, asked);
      await pipeline.submit({ type: 'pick', picked, output });
      const { name } = picked.look ?? DEFAULT_LOOK;
      const number = offer.looks.findIndex((look) => look.name === name) + 1;
      return { name, number, count: offer.looks.length, ...outcomeOf(services) };
    },

    async preview(asked) {
      const offer = await currentOffer();
      const picked = pickFrom(offer, asked);
      await pipeline.submit({ type: 'preview', picked });
      const context = await offer.contextOf(picked.look ?? DEFAULT_LOOK);
      const reset = store.state.withdrawn ? ['the desktop shows no preview after `tinge reset`'] : [];
      return { scheme: colorsJson(context), errors: [], warnings: [...reset, ...(context.warnings ?? [])] };
    },

    async 'preview-theme'({ name }) {
      await pipeline.idle();
      if (!store.state.current) await pipeline.submit({ type: 'follow', output: {} });
      const { current, withdrawn } = store.state;
      const settings = await settingsWith(services, {
        ...(current && withLook(current, undefined).overrides),
        theme: name,
      });
      const subject = current?.subject ?? { kind: 'color', color: settings['material.fallback_color'] };
      const context = await services.maker.make(subject, settings, { hash: current?.hash });
      await pipeline.submit({ type: 'preview', picked: { hash: current?.hash, theme: name } });
      const unseen = current && !withdrawn ? [] : ['the desktop shows no preview until a scheme has been applied'];
      return { scheme: schemeJson(context), errors: [], warnings: [...unseen, ...(context.warnings ?? [])] };
    },

    async wallpaper({ overrides, ...wish }) {
      await pipeline.submit({ type: 'wallpaper', wish, output: outputFlags(overrides) });
      return outcomeOf(services, 'setter', 'recolor');
    },

    async 'preview-wallpaper'(wish) {
      if (!store.state.current) await pipeline.submit({ type: 'follow', output: {} });
      const { current, withdrawn } = store.state;
      if (!current || withdrawn)
        return { errors: [], warnings: ['the desktop shows no preview until a scheme has been applied'] };
      await pipeline.submit({ type: 'preview', wish });
      return diagnostics.list(['recolor']);
    },

    async 'end-preview'() {
      await pipeline.submit({ type: 'preview' });
      return outcomeOf(services, 'setter');
    },

    unwire: (part) => withdraw({ type: 'unwire', ...part }),

    async pause() {
      await pipeline.submit({ type: 'pause' });
      return diagnostics.list(['state']);
    },

    resume,

    reset: ({ files }) => withdraw({ type: 'reset', files }),

    /** Has the colour files written and the desktop told, before an app's config is edited to name them. */
    async prime() {
      const resumed = await resume({ overrides: {} });
      if (!resumed.wallpaper) await pipeline.submit({ type: 'prime' });
      await pipeline.filesWritten();
      return resumed.wallpaper ? resumed : { ...resumed, ...outcomeOf(services) };
    },

    async examine() {
      const { sources, ...rest } = await pipeline.submit({ type: 'examine' });
      const { paused, withdrawn, current } = store.state;
      const listed = sources.map(({ error, at = 0, ...source }) => ({ ...source, at, fault: error?.message }));
      return { ...rest, paused, withdrawn, wallpaper: current?.wallpaper ?? null, sources: listed };
    },
  } satisfies Partial<Handlers>;
}

function parseMode(typed: string) {
  const word = typed.toLowerCase();
  return word === 'toggle' || word === 'config' ? word : (validateOverrides({ mode: typed }).mode ?? 'config');
}

/** What a command that applies a scheme has to report. */
function outcomeOf(services: Services, ...parts: string[]): Diagnostics {
  const { errors, warnings } = services.diagnostics.list([...parts, ...OF_APPLYING]);
  const paused = services.store.state.paused ? ['tinge is paused; `tinge resume` follows the wallpaper again'] : [];
  const unusedThemes = services.diagnostics.list(['theme']).errors.filter((error) => !errors.includes(error));
  return { errors, warnings: [...configWarnings(services), ...unusedThemes, ...warnings, ...paused] };
}
