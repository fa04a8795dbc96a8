// The settings of every property test.
import fc from 'fast-check';

export const SEED = Number(process.env.SEED ?? 1);

// No clock ends a property, so it runs all its cases or fails. The search for a failure's smallest
// case can take minutes, and is made only with SHRINK=1.
fc.configureGlobal({ seed: SEED, endOnFailure: !process.env.SHRINK });
