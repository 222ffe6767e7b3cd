/** For fast-check: the same few cases each time. `npm run soak` asks for many more, and for other seeds. */
export const RUNS = { seed: Number(process.env.TINGE_SEED ?? 7), numRuns: Number(process.env.TINGE_RUNS ?? 200) };
