import { createInterface } from 'node:readline';
import { usageError } from '../../config/messages/errors.ts';

/** An answer is nothing where input has ended. */
type Ask = (question: string) => Promise<boolean | undefined>;

/** Asks on stderr whether to go ahead, and after a yes lets `askMore` ask further yes-or-no questions. */
export async function goesAhead(question: string | undefined, askMore?: (ask: Ask) => Promise<void>): Promise<boolean> {
  const reader = createInterface({ input: process.stdin, terminal: false });
  const lines = reader[Symbol.asyncIterator]();
  const ask: Ask = async (text) => {
    process.stderr.write(`${text} [y/N] `);
    const { done, value } = await lines.next();
    if (done || !process.stdin.isTTY) process.stderr.write('\n');
    return done ? undefined : /^\s*y/i.test(value);
  };
  try {
    const agreed = !question || (await ask(question));
    if (agreed === undefined)
      throw usageError('no answer came, so nothing was changed; --yes goes ahead without asking');
    if (agreed) await askMore?.(ask);
    return agreed;
  } finally {
    reader.close();
  }
}
