import { withPlainName } from '../engine/scheme/context.ts';
import type { Outputs } from '../outputs/outputs.ts';
import type { Services } from './services.ts';
import { oppositeIfNeeded } from './target-modes.ts';

/** It guesses that the settings stay as they are. A picture that has not been sampled is left alone, since it may hang. */
export async function renderAhead({ store, maker }: Services, outputs: Outputs, path: string): Promise<void> {
  const { context: shown, config } = store.state.shown ?? {};
  const hash = maker.pictures.knownHash(path);
  if (!shown || !config || !hash) return;
  const subject = { kind: 'picture', path } as const;
  const context = await maker.make(subject, shown.settings, { hash });
  const opposite = await oppositeIfNeeded(context, subject, config, maker);
  (await outputs.rehearse(withPlainName({ ...context, opposite }), config)).finish();
}
