import fc from "fast-check";

// Property tests try the same cases on every run. SARDOP_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.SARDOP_SEED ?? 20130140) });
