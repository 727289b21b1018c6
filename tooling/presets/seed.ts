import * as fc from 'fast-check'

// A fixed seed makes property tests repeatable; SEED=n explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1885), numRuns: 500 })
