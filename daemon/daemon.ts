import { printable } from '../config/messages/errors.ts';
import { noteRuntime } from '../config/runtime-folder.ts';
import type { Settings } from '../config/settings.ts';
import { VERSION } from '../config/version.ts';
import { Notifier } from './desktop/notifier.ts';
import { removeDrafts } from './disk/replace-file.ts';
import { schemeJson } from './engine/scheme/context.ts';
import { makeScheme } from './engine/scheme/make.ts';
import { sampleOfColor } from './engine/scheme/seed-sample.ts';
import { commandHandlers } from './ipc/commands.ts';
import { queryHandlers, statusOf } from './ipc/queries.ts';
import type { Handlers } from './ipc/requests.ts';
import { serve } from './ipc/server.ts';
import { restart, whenUpgraded } from './ipc/upgrade.ts';
import { Pipeline } from './pipeline/pipeline.ts';
import { Prefetcher } from './pipeline/prefetcher.ts';
import { closeServices, openServices, type Services, settingsNow } from './pipeline/services.ts';
import { Triggers } from './pipeline/triggers.ts';
import { endsWithin } from './processes/ends-within.ts';
import { takeDaemonLock } from './processes/lock.ts';
import { preferSmallHeap, tidyWhenIdle } from './processes/memory.ts';

/** How long a question waits for a scheme that is being made, as just after a start. */
const SCHEME_PATIENCE_MS = 2000;
/** A start usually finds its picture cached, and at a login the desktop needs the processor more. */
const DECODER_DELAY_MS = 2000;

/** The journal adds the time. */
export const log = (line: string): void => void process.stderr.write(`${printable(line)}\n`);

/** A broken config or state file leaves no old colours, since the last good one serves. */
function staleCauses(services: Services): string[] {
  const { diagnostics, store } = services;
  if (!settingsNow(services)['desktop.notify'] || store.state.paused) return [];
  const harmless = diagnostics.list(['config', 'state']).errors;
  return diagnostics.list().errors.filter((error) => !harmless.includes(error));
}

/** Wires the parts together, and runs until it is stopped. Once caught up, it says whether it has a wallpaper to follow. */
export async function startDaemon(flags: Partial<Settings>, args: string[] = []): Promise<boolean> {
  // Nobody may be reading the log any more, as after a terminal is closed.
  process.stderr.on('error', () => {});
  // That one of Node's calls is experimental is no news for a user.
  process.removeAllListeners('warning').on('warning', ({ name, message }) => {
    if (name !== 'ExperimentalWarning') log(`warning: ${message}`);
  });
  let filesWritten = async () => {};
  const stop = () => filesWritten().then(() => process.exit(0));
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, stop);
  process.on('SIGHUP', () => log('reloading'));
  // Unhandled, it would open Node's debugger on a network port.
  process.on('SIGUSR1', () => {});

  const lock = await takeDaemonLock();
  noteRuntime();
  const services = openServices(log, flags);
  services.maker.pictures.decoder.keepReady(DECODER_DELAY_MS);
  const notifier = new Notifier(() => staleCauses(services));

  const pipeline: Pipeline = new Pipeline(services, {
    announced(context, source) {
      server.publish(() => ({ event: 'scheme', source, cached: context.cached, ...schemeJson(context) }));
    },
    afterBatch() {
      server.publishStatus();
      triggers.update();
      prefetcher.configure(settingsNow(services));
      tidyWhenIdle();
    },
  });
  const triggers = new Triggers(services, pipeline);
  const prefetcher = new Prefetcher(services, pipeline);
  filesWritten = () => pipeline.filesWritten().then(() => pipeline.outputs.terminals.paused());
  services.maker.cache.shelves().forEach(removeDrafts);

  let starting: Promise<unknown> = Promise.resolve();
  const queries = queryHandlers(services);
  const handlers: Handlers = {
    ...commandHandlers(services, pipeline),
    ...queries,
    scheme: (params) => starting.then(() => queries.scheme(params)),
    render: (params) => starting.then(() => queries.render(params)),
    looks: () => starting.then(queries.looks),
    picker: () => ({}),
    async status() {
      await starting;
      if (await services.desktop.look()) await endsWithin(pipeline.idle(), SCHEME_PATIENCE_MS);
      return statusOf(services);
    },
    stop() {
      setImmediate(stop);
      return { pid: process.pid };
    },
    watch: () => ({}),
  };
  const server = await serve(handlers, args, () => statusOf(services));
  services.diagnostics.onErrors = () => {
    notifier.look();
    server.publishStatus();
  };

  process.on('SIGHUP', () => triggers.fire('reload'));
  process.on('exit', () => {
    server.close();
    pipeline.close();
    closeServices(services);
    lock.release();
    log('stopped');
  });

  whenUpgraded(() => {
    log('another version is installed, and takes over');
    void pipeline
      .idle()
      .then(filesWritten)
      .then(() => restart(args));
  });

  log(`tinged ${VERSION} started`);
  const caughtUp = triggers.fire('reload');
  starting = endsWithin(caughtUp, SCHEME_PATIENCE_MS);
  await pipeline.outputs.terminals.follow(triggers.warn);
  await caughtUp;
  preferSmallHeap();
  // A start usually finds its scheme cached, which would leave the first real change to compile this code.
  makeScheme(sampleOfColor('#1a80c0'), settingsNow(services));
  const { shown, sources } = services.store.state;
  return shown !== undefined || Boolean(sources.reports?.length);
}
