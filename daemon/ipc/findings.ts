import type { Store } from '../store.ts';
import type { Findings } from '../system/problems.ts';

/** A broken config does not fail a command while the last good one is in force. */
export function configRemarks({ problems }: Store): string[] {
  const { errors, warnings } = problems.list(['config', 'spoilt state', 'spoilt history']);
  return [...errors.map((error) => `${error} (the last good config stays in force)`), ...warnings];
}

/** What a command that applies a scheme has to report. */
export function outcomeOf(store: Store, ...parts: string[]): Findings {
  const { errors, warnings } = store.problems.list([...parts, 'scheme', 'files', 'state', 'ledger']);
  const paused = store.state.paused ? ['tinge is paused; `tinge resume` follows the wallpaper again'] : [];
  return { errors: [...new Set(errors)], warnings: [...configRemarks(store), ...warnings, ...paused] };
}
