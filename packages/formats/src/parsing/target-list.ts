// What the readers of targets share: the limits of a place, and the columns that grow as a file is read.
import type { ReaderFile, Reading } from "@sardop/core";
import type { Undulation } from "./sea-level.js";

const MOST_TARGETS = 10_000_000;
/** Metres, as for a target in a scenario. */
const HIGHEST = 100_000;
/** What GIS programs write in place of a height. */
const NO_DATA = [-9999, -32767, -32768, -99999];

export const TO_DEGREES = "Convert them to WGS84 degrees, as `ogr2ogr -t_srs EPSG:4326` does.";

/** From what a height counts. */
export type Datum = "ellipsoid" | "sea level" | "ground";

/** A line of the file, or words for a part of it that has none. */
export type Whereabouts = number | string;

export class TargetListBuilder {
  /** Latitude, longitude, height and height above the ground. */
  private columns = Array.from({ length: 4 }, () => new Float64Array(64));
  private readonly names: string[] = [];
  private count = 0;
  private aboveSea = 0;

  private readonly file: ReaderFile;
  /** How to mend swapped coordinates in this format. */
  private readonly order: string;
  private readonly undulation: Undulation | undefined;

  constructor(file: ReaderFile, order: string, undulation?: Undulation) {
    this.file = file;
    this.order = order;
    this.undulation = undulation;
  }

  /** In degrees and metres. A target without a name has "", and one without a height NaN. */
  add(where: Whereabouts, name: string, latitude: number, longitude: number, height: number, datum: Datum): void {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) this.refusePlace(where, latitude, longitude);
    if (Math.abs(height) > HIGHEST || NO_DATA.includes(height))
      this.refuse(where, `No target has a height of ${height} m.`, "Give metres, or no height at all.");
    if (this.count === MOST_TARGETS)
      this.refuse(where, `The file has more than ${MOST_TARGETS} targets.`, "Split it into several.");
    if (this.count === this.columns[0].length) this.grow();

    const at = this.count++;
    const isGiven = !Number.isNaN(height);
    this.columns[0][at] = latitude;
    this.columns[1][at] = longitude;
    this.columns[2][at] = datum === "ground" ? NaN : height;
    if (isGiven && datum === "ground") this.columns[3][at] = height;
    if (isGiven && datum === "sea level") {
      const undulation =
        this.undulation ?? this.refuse(where, "A height is above sea level.", "Give ellipsoidal ones.");
      this.columns[2][at] += undulation(latitude, longitude);
      this.aboveSea++;
    }
    if (name !== "") this.nameUpTo(at).push(name);
  }

  /** `fix` says what a file without targets should hold. */
  reading(notes: readonly string[], fix: string): Reading {
    if (this.count === 0) this.file.refuse("The file holds no targets.", { fix });
    const [latitudeDeg, longitudeDeg, height, aboveGround] = this.columns.map((column) => column.slice(0, this.count));
    return {
      targets: {
        latitudeDeg,
        longitudeDeg,
        height,
        ...(aboveGround.some(Boolean) && { aboveGround }),
        ...(this.names.length > 0 && { names: this.nameUpTo(this.count) }),
      },
      notes: [
        ...notes,
        ...(this.aboveSea > 0
          ? ["Its heights above sea level are brought to the ellipsoid with the EGM96 geoid."]
          : []),
      ],
    };
  }

  refuse(where: Whereabouts, problem: string, fix: string): never {
    return typeof where === "number"
      ? this.file.refuse(problem, { line: where, fix })
      : this.file.refuse(`${where}: ${problem}`, { fix });
  }

  private refusePlace(where: Whereabouts, latitude: number, longitude: number): never {
    if (!(Math.abs(latitude) <= 360 && Math.abs(longitude) <= 360)) {
      const problem = `The latitude ${latitude} and longitude ${longitude} are not degrees.`;
      return this.refuse(where, problem, `Are they a map's coordinates, or is a decimal mark lost? ${TO_DEGREES}`);
    }
    const fix = Math.abs(longitude) <= 90 ? `Are latitude and longitude swapped? ${this.order}` : "Give −90 to 90.";
    return this.refuse(where, `The latitude is ${latitude}, which is beyond the pole.`, fix);
  }

  private nameUpTo(count: number): string[] {
    while (this.names.length < count) this.names.push("");
    return this.names;
  }

  private grow(): void {
    this.columns = this.columns.map((column) => {
      const longer = new Float64Array(2 * column.length);
      longer.set(column);
      return longer;
    });
  }
}

/** A note on what a file holds beside its targets, if there is any. */
export function leftOut(count: number, one: string, many: string): string[] {
  return count === 0 ? [] : [count === 1 ? `1 ${one} is left out.` : `${count} ${many} are left out.`];
}
