// The columns through which a chunk of beams passes. Each pass is a short loop, so that many rounds of it overlap in the processor.

export const CHUNK = 512;
export const COLUMN: usize = CHUNK * 8;

/** A slot holds two columns of aims: cosines and sines, or ranges. A grid leaves them there from one instant to the next. */
export const SLOTS = 32;
export const AIMS = memory.data(CHUNK * 16 * SLOTS, 64);
/** Room for the slant range, twelve Doppler parameters and four locations. */
export const RESULTS = memory.data(CHUNK * 8 * 17, 64);

/** The cosines, then the sines, of the elevations that a search finds. */
export const FOUND = memory.data(CHUNK * 16, 64);
/** The z of each beam's tip, and the surface's G and lean there. */
export const TIPS = memory.data(CHUNK * 8, 64);
export const LEVELS = memory.data(CHUNK * 8, 64);
export const LEANS = memory.data(CHUNK * 8, 64);
/** 1/(h·R), where h is −2/λ. */
export const INVERSES = memory.data(CHUNK * 8, 64);
/** For any pass to use. */
export const SPARE = memory.data(CHUNK * 8 * 6, 64);
