import type { AttitudeChoices, Epoch, FileChoices, MissionData } from "@sardop/core";

export interface ReadOptions extends FileChoices, AttitudeChoices {
  /** Of a satellite's several element sets, the one nearest to this date is taken. Default: the latest. */
  readonly near?: Epoch;
}

/** A file whose format is known. Where a choice is lacking, `read` throws an `InputError` whose key names it. */
export interface MissionReader {
  readonly holds: "state vectors" | "element sets" | "product" | "attitude" | "Earth orientation";
  read(options?: ReadOptions): MissionData;
}
