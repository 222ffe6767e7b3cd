import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '../../config/load.ts';
import { causeOf, toTingeError } from '../../config/messages/errors.ts';
import { paths } from '../../config/paths.ts';
import type { Undone } from '../apps/undo/undo.ts';
import { isOurs } from '../apps/undo/write-file.ts';
import { removeDrafts } from '../disk/replace-file.ts';
import type { SchemeContext } from '../engine/scheme/context.ts';
import type { Handover } from '../outputs/hooks/handover.ts';
import { Outputs } from '../outputs/outputs.ts';
import { endsWithin } from '../processes/ends-within.ts';
import { sourceErrors } from '../sources/detect-change.ts';
import { Sources } from '../sources/sources.ts';
import type { State } from '../state/state.ts';
import { type Action, type HoldBack, handoverOf, isTask, runsAlone, type Task, type Update } from './actions.ts';
import { type Choice, chooseScheme } from './choose.ts';
import { decide } from './decide.ts';
import { actionOf, observe } from './observe.ts';
import { type Plan, planOutputs } from './plan.ts';
import { type FailAction, Queue } from './queue.ts';
import { holdBack } from './reduce.ts';
import { renderAhead } from './render-ahead.ts';
import { chosenMode, type Services, settingsNow } from './services.ts';
import { checkThemes, examine, prime, restore } from './setup-tasks.ts';
import { oppositeIfNeeded } from './target-modes.ts';
import { Grader } from './wallpaper/grader.ts';
import { linkPicture } from './wallpaper/link.ts';
import { Recoloring } from './wallpaper/recoloring.ts';
import { restarted, rotationDueAt } from './wallpaper/rotation.ts';
import { WallpaperSetting } from './wallpaper/setting.ts';
import { rotationStep } from './wallpaper/turn.ts';

export interface PipelineEvents {
  /** A scheme that is new, or was asked for, has been applied. */
  announced?(context: SchemeContext, source: string): void;
  /** After every batch, whatever came of it. */
  afterBatch?(): void;
}

type Withdrawn = Undone & { warnings: string[] };

type ResultOf<One extends Action> = {
  reset: Withdrawn;
  unwire: Withdrawn;
  examine: Awaited<ReturnType<typeof examine>>;
  [other: string]: unknown;
}[One['type']];

/** The kernel tends to wake a terminal on this process's core, where it would wait until the files are rendered. */
const TERMINALS_TURN_MS = 2;
/** An app's reload that takes longer is not waited for. */
const APPS_PATIENCE_MS = 20_000;

/** The one owner of the state and the outputs. Each step compares what should be shown with what is, and closes the gap. */
export class Pipeline {
  readonly outputs: Outputs;
  readonly sources: Sources;
  readonly recoloring: Recoloring;
  private readonly queue: Queue<Action>;
  private readonly setting: WallpaperSetting;
  private applying: Promise<unknown> | undefined;

  constructor(
    private readonly services: Services,
    private readonly on: PipelineEvents = {},
  ) {
    this.outputs = new Outputs(services.diagnostics, services.maker.cache);
    const { record } = this.outputs;
    removeDrafts(paths.state);
    this.sources = new Sources(
      services.desktop,
      (path, content) => isOurs(record.get('file', path), content),
      (picture) => this.outputs.pictures.isCopy(picture),
    );
    const grader = new Grader((warnings) => services.diagnostics.set('recolor', { warnings }));
    this.setting = new WallpaperSetting(services, grader);
    this.recoloring = new Recoloring(services, grader, (task) => this.submit(task));
    this.queue = new Queue<Action>({
      run: (batch, fail) => {
        const task = batch.find(isTask);
        const work = task ? this.perform(task) : this.update(batch as Update[], fail);
        // Before the answers, so that a kill cannot take back what a command has reported as done.
        return work.finally(() => services.store.save());
      },
      runsAlone,
      afterBatch: () => {
        services.maker.cache.flush();
        on.afterBatch?.();
      },
    });
  }

  /** Resolves when terminals and files show this action, or a newer one that replaced it. */
  submit<One extends Action>(action: One): Promise<ResultOf<One>> {
    return this.queue.submit(action) as Promise<ResultOf<One>>;
  }

  idle(): Promise<void> {
    return this.queue.idle();
  }

  /** Unlike `idle`, it waits for the apps to be told, and not for a picture to be decoded. */
  async filesWritten(): Promise<void> {
    await this.applying?.catch(() => {});
    await endsWithin(this.outputs.settled(), APPS_PATIENCE_MS);
  }

  close(): void {
    this.services.store.save();
    this.outputs.close();
  }

  private async update(asked: Update[], fail: FailAction<Action>): Promise<void> {
    const { services } = this;
    const began = performance.now();
    const before = services.store.state;
    const seen = await observe(asked, services, this.sources);
    const actions = [...seen.moves.map(actionOf), ...asked];
    const wanted = decide(before, actions, seen);
    const choice = await chooseScheme(wanted, services, fail);
    const setter = await this.setting.carryOut(wanted, choice);
    const plan = planOutputs(wanted, choice, setter);
    services.store.commit(plan);
    for (const move of seen.moves) move.take();
    this.diagnose(actions, choice);
    if (setter.set || !plan.state.rotation) services.diagnostics.set('rotation', {});
    if (before.paused && !plan.state.paused) services.log('resumed');
    const { files } = plan;
    const log = () => {
      if (files?.announce || (files && !before.shown))
        services.log(describe(files.context, files.source, performance.now() - began));
    };
    this.applying = this.apply(plan, log, actions.map(handoverOf).find(Boolean));
    await this.applying;
    if (files?.announce) this.on.announced?.(files.context, files.source);
    this.recoloring.look();
    if (seen.config !== before.shown?.config || actions.some(({ type }) => type === 'reload'))
      await checkThemes(services);
    // With no daemon to see the record change, the user's going back to the earlier picture would be no news.
    if (setter.set || setter.restored) this.submit({ type: 'source-touched' }).catch(() => {});
  }

  /** One that fails waits its interval too. */
  private async rotate(): Promise<void> {
    const { store, diagnostics } = this.services;
    if (Date.now() < (rotationDueAt(store.state) ?? Number.POSITIVE_INFINITY)) return;
    this.note({ rotation: restarted(store.state, Date.now()) });
    const step = rotationStep(settingsNow(this.services));
    await this.update([{ type: 'wallpaper', wish: { step, isRotation: true }, output: {} }], () => {}).catch((error) =>
      diagnostics.set('rotation', { warnings: [`wallpaper.every: ${causeOf(error)}`] }),
    );
  }

  private linkPicture(): void {
    const { store, diagnostics } = this.services;
    try {
      if (store.state.picture) linkPicture(store.state.picture);
      diagnostics.set('link', {});
    } catch (error) {
      diagnostics.set('link', { warnings: [toTingeError(error).message] });
    }
  }

  /** Terminals come before any write to the disk, since the eye is on them. */
  private async apply({ state, terminals, files }: Plan, allShown: () => void, handover?: Handover): Promise<void> {
    if (!terminals) return;
    const { store, maker } = this.services;
    const oppositeFor = (config?: Config) => oppositeIfNeeded(terminals.context, state.current?.subject, config, maker);
    const opposite = await oppositeFor();
    await this.outputs.colorTerminals({ ...terminals.context, opposite }, terminals.update);
    this.linkPicture();
    if (!files) return;
    if (files.saveStateFirst) store.save();
    else if (files.announce) await sleep(TERMINALS_TURN_MS);
    const context = { ...terminals.context, opposite: opposite ?? (await oppositeFor(files.config)) };
    const followed = this.sources.dependencies.pictures;
    const palette = this.recoloring.paletteOnShow();
    const options = { ...files, followed, palette, handover, allShown, chosenMode: chosenMode(this.services) };
    await this.outputs.writeFiles(context, files.config, options);
    store.commit({ state: { ...store.state, unfinished: false } });
  }

  private diagnose(actions: Update[], { next, error }: Choice): void {
    const { diagnostics, store } = this.services;
    const { sources, current } = store.state;
    if (actions.some(({ type }) => type !== 'source-touched'))
      diagnostics.set('wallpaper', { errors: sourceErrors(sources, current), warnings: this.sources.warnings });
    if (error) diagnostics.set('scheme', { errors: [error] });
    else if (next?.type === 'stale') diagnostics.set('scheme', { errors: [next.error] });
    else if (!current && actions.some(({ type }) => type === 'reload')) diagnostics.set('scheme', {});
    else if (next && next.type !== 'held') diagnostics.set('scheme', { warnings: next.context.warnings });
  }

  private async perform(task: Task): Promise<unknown> {
    switch (task.type) {
      case 'pause':
        this.holdBack(task);
        return this.services.log('paused');
      case 'reset':
        return this.reset(task.files);
      case 'unwire':
        return restore(this.services, this.outputs, task);
      case 'recolor':
        return this.note({ told: await this.recoloring.swap(task) });
      case 'render-ahead':
        return renderAhead(this.services, this.outputs, task.picture);
      case 'rotate':
        return this.rotate();
      case 'prime':
        return prime(this.services, this.outputs);
      case 'examine':
        return examine(this.services, this.outputs, this.sources);
    }
  }

  private note(change: Partial<State>): void {
    const { store } = this.services;
    store.commit({ state: { ...store.state, ...change } });
  }

  private holdBack(task: HoldBack): void {
    const { store } = this.services;
    store.commit({ state: holdBack(store.state, task) });
    store.save();
  }

  private async reset(files: boolean): Promise<Withdrawn> {
    const { services, outputs } = this;
    await outputs.resetTerminals(settingsNow(services, services.config.read()));
    this.note(await this.setting.endPreview(services.store.state));
    this.holdBack({ type: 'reset', files });
    this.recoloring.look();
    if (!files) return { files: [], errors: [], warnings: [], left: [], isUnsure: false };
    const restored = await restore(services, outputs);
    services.diagnostics.set('files', {});
    services.log('restored the files, and paused');
    return restored;
  }
}

function describe({ wallpaper, scheme, cached }: SchemeContext, source: string, milliseconds: number): string {
  return `applied ${wallpaper} (${source}, ${scheme.mode}${cached ? ', cached' : ''}) in ${Math.round(milliseconds)} ms`;
}
