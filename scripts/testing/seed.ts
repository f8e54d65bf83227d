import fc from "fast-check"

// Property tests try the same cases on every run. Set KEYSPRING_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.KEYSPRING_SEED ?? 1) })
