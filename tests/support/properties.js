// The settings of every property test.
import fc from 'fast-check';

export const SEED = Number(process.env.SEED ?? 1);

// A property that holds takes a second or two. The limit is for one that fails, whose smallest case
// could take minutes to find.
fc.configureGlobal({ seed: SEED, interruptAfterTimeLimit: 8000 });
