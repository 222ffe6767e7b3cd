import { Failure } from '../../config/failure.ts';
import { Store } from '../store.ts';
import { tryLock } from '../system/lock.ts';
import { dispatch, type Handlers } from './dispatch.ts';
import type { Reply, Request } from './protocol.ts';
import { queryHandlers } from './queries.ts';

const QUERIES = new Set(['scheme', 'render', 'matugen-json']);

/** Answers a request in this process, with the daemon's own handlers. Gives nothing while another process applies. */
export async function answerLocally(request: Request): Promise<Reply | undefined> {
  if (QUERIES.has(request.type)) return withStore(request, queryHandlers);

  const lock = tryLock('client');
  if ('heldBy' in lock) return undefined;
  const [{ Sync }, { commandHandlers }] = await Promise.all([import('../sync.ts'), import('./commands.ts')]);
  let sync: InstanceType<typeof Sync> | undefined;
  try {
    return await withStore(request, (store) => {
      sync = new Sync(store);
      return commandHandlers(store, sync);
    });
  } finally {
    sync?.outputs.close();
    lock.release();
  }
}

async function withStore(request: Request, handlersFor: (store: Store) => Partial<Handlers>): Promise<Reply> {
  const store = new Store(() => {});
  try {
    store.config.read();
    // With no daemon there is no status to hold the error, so it stops the command. Only undoing is never refused.
    const [broken] = store.problems.list(['config']).errors;
    if (broken && request.type !== 'reset') throw new Failure(broken);
    return await dispatch(handlersFor(store), request);
  } finally {
    store.maker.close();
  }
}
