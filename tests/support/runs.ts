const { TINGE_SEED = 1, TINGE_FUZZ = 1 } = process.env;

/** For fast-check: the same few cases each time. `npm run soak` asks for many times more, from another seed. */
export const runs = (count: number) => ({ seed: Number(TINGE_SEED), numRuns: count * Number(TINGE_FUZZ) });
