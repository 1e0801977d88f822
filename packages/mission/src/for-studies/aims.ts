import type { TargetList } from "@sardop/core";
import type { Aims, PixelOnGround } from "@sardop/doppler";

/** A scenario's aims, and each one's own numbers by column, exactly as they were given. */
export interface MissionAims {
  readonly aims: Aims;
  readonly count: number;
  readonly given: Readonly<Partial<Record<string, Float64Array>>>;
  /** Where the aims are targets, these as they were given. `given.height_m` has the heights that count. */
  readonly targets?: TargetList;
  /** Where the aims are pixels, what is known of each beside its place. */
  readonly pixels?: readonly PixelOnGround[];
}
