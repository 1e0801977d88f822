import type {
  AttitudeLaw,
  AttitudeSample,
  EarthModel,
  KeyPath,
  LookSide,
  OrbitModel,
  Product,
  TargetList,
  Terrain,
} from "@sardop/core";
import type { Design, Override, Scenario } from "@sardop/document";
import type { PathSetup } from "@sardop/doppler";
import type { InputFile } from "./host.js";
import type { World } from "./make/clock-and-frames.js";
import type { Times } from "./make/times.js";

/** A scenario, with its files read and its models made. */
export interface Mission extends World, PathSetup {
  /** With every default filled in and every path in full, so that it reruns to the same rows. */
  readonly scenario: Scenario;
  /** The keys of `scenario` that its models found, with what was asked for in their place. */
  readonly designs?: readonly Design[];
  /** What the source said of these two, before they were filled in. */
  readonly asked?: Pick<Scenario, "time" | "epoch">;
  /** The satellite's name, where a file gives one. */
  readonly name: string | undefined;
  /** Its international designator, where a file gives one. */
  readonly designator?: string;
  readonly orbit: OrbitModel;
  readonly earth: EarthModel;
  readonly terrain?: Terrain;
  /** The pointing error is included. */
  readonly attitude: AttitudeLaw;
  /** With its times counted from `epoch`. */
  readonly product: Product | undefined;
  /** What the file that `aim.targets` names holds. */
  readonly targets?: TargetList;
  readonly times: Times;
  /** What else a result rests on. */
  readonly inputs: readonly InputFile[];
  readonly plugins: readonly { readonly kind: string; readonly name: string; readonly version?: string }[];
  /** Where the source is a JSON result, what it records before its rows, and their `columns`. Nothing has checked it. */
  readonly result?: Readonly<Record<string, unknown>>;
  /** `attitude` as it would be for a radar that looks to this side, which matters to some laws. */
  attitudeLooking?(side: LookSide): AttitudeLaw;
  /** What the product recorded, whichever law the scenario uses. */
  productAttitude(): readonly AttitudeSample[] | undefined;
  /** The orbit again, with these options wherever its model knows them and the scenario leaves them open. */
  orbitPreferring(options: Readonly<Record<string, unknown>>): OrbitModel;
  /**
   * The same source with further changes, which have the last word. It keeps these times, and this date and these designed
   * elements unless a change asks for others. With `ownTimes` it finds all that anew, as a run of its own would.
   */
  vary(changes: readonly Override[], options?: { readonly ownTimes?: boolean }): Promise<Mission>;
  /** Throws an `InputError` traced to where the key was given. */
  readonly refuse: (key: KeyPath, problem: string, fix?: string) => never;
  readonly note: (message: string) => void;
  readonly progress: (share: number) => void;
}
