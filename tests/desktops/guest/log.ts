/** Adds a line to the scenario's log, with the seconds since its start. */
export function log(line: string): void {
  console.log(`${(performance.now() / 1000).toFixed(1).padStart(6)} ${line}`);
}
