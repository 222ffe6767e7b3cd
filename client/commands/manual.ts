import { usageFailure } from '../../config/failure.ts';
import type { Call } from '../command.ts';
import { PAGES } from '../manual/pages.ts';
import { write } from '../print.ts';

export function manual({ args: [name = 'tinge'] }: Call): void {
  const page = PAGES.get(name);
  if (!page) throw usageFailure(`there is no page "${name}"; choose from ${[...PAGES.keys()].join(', ')}`);
  write(page.roff());
}
