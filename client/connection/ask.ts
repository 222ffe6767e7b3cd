import { TingeError } from '../../config/messages/errors.ts';
import type { Answer, Params, RequestType, Results } from '../../daemon/ipc/protocol.ts';
import { PATIENCE_SECONDS, resultOf, send } from './connect.ts';
import { until } from './restart.ts';

/** Asks the daemon. Where none runs, its handlers are loaded into this process. */
export async function ask<Type extends RequestType>(type: Type, params: Params<Type>): Promise<Results[Type]> {
  const request = { type, params };
  const locally = async () => (await import('../../daemon/ipc/local.ts')).answerLocally(request);
  // Neither answers while another client is applying a scheme, or a daemon is starting.
  const reply = await until(async () => (await send(request)) ?? locally(), PATIENCE_SECONDS * 1000);
  if (!reply) throw new TingeError(`another tinge process has been busy for ${PATIENCE_SECONDS} seconds`);
  return resultOf(reply as Answer<Type>);
}
