import { causeOf, EXIT, Failure } from '../config/failure.ts';
import { tell } from './print.ts';

export function fail(error: unknown): void {
  tell(causeOf(error));
  if (process.env.TINGE_DEBUG) console.error(error);
  process.exitCode = error instanceof Failure ? error.exitCode : EXIT.failed;
}
