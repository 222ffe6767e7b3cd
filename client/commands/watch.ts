import { noDaemon, tryDaemon } from '../connect.ts';
import { printJson, tell } from '../print.ts';

export async function watch(): Promise<void> {
  if (!(await tryDaemon('watch', {}, (event) => printJson(event, 0)))) noDaemon();
  tell('the daemon has stopped');
}
