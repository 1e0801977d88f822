// Holds what a reader gives to the contract, so that its mistake is named as its own and not met later as a wrong number.
import { InputError, type MissionData, type Reader, type Reading, type TargetList } from "@sardop/core";
import { isKeys, type Keys, list, tableOf } from "@sardop/core/internal";
import { CELESTIAL_FRAMES, DAY } from "@sardop/frames";

const FRAMES: readonly unknown[] = ["earth-fixed", ...CELESTIAL_FRAMES];
const NOTHING_ANNOTATED = { fmRate: 0, centroid: 0, geolocation: 0, otherOrbit: 0 };

const PARTS = {
  "state vectors": ["segments"],
  "element sets": ["elementSet"],
  "initial state": ["segments"],
  product: ["product", "segments"],
  attitude: ["attitude"],
  "Earth orientation": ["earthOrientation"],
  targets: ["targets"],
  "gravity field": ["gravityField"],
  terrain: ["heightGrid"],
  geoid: ["heightGrid"],
} as const;

/** The shape of a value: a test, the shape of each entry of a list, or the shapes of keys. "?" marks an optional key. */
type Shape = Test | readonly [Shape] | { readonly [key: string]: Shape };
/** Gives what the value should have been, or false. */
type Test = (value: unknown) => string | false;

const number: Test = (value) => !Number.isFinite(value) && "a finite number";
const positive: Test = (value) => !(Number.isFinite(value) && Number(value) > 0) && "a positive number";
const bound: Test = (value) => (typeof value !== "number" || Number.isNaN(value)) && "a number";
const text: Test = (value) => typeof value !== "string" && "text";
const triple: Test = (value) =>
  !(Array.isArray(value) && value.length === 3 && value.every(Number.isFinite)) && "three finite numbers";
const finiteList: Test = (value) =>
  !((Array.isArray(value) || value instanceof Float64Array) && value.every(Number.isFinite)) &&
  "a list of finite numbers";
const oneOf =
  (values: readonly unknown[]): Test =>
  (value) =>
    !values.includes(value) && list(values.map((each) => JSON.stringify(each)));
const epoch: Test = (value) =>
  !(isKeys(value) && Number.isInteger(value.day) && Number(value.seconds) >= 0 && Number(value.seconds) < DAY) &&
  "a date from file.parseTime";
const numbers = (...names: string[]): Record<string, Test> => Object.fromEntries(names.map((name) => [name, number]));

const INTERVAL = numbers("start", "stop");
const POLYNOMIAL = { ...numbers("t", "origin", "height"), coefficients: [number], validity: INTERVAL } as const;
const IN_RANGE_TIME = { origin: number, coefficients: [number] } as const;
const BURST = {
  ...({ t: number, "validLines?": [number], "validSamples?": [number] } as const),
  "sweep?": { rate: number, fmRate: IN_RANGE_TIME, centroid: IN_RANGE_TIME },
} as const;
const IMAGE = {
  ...{ lines: positive, samples: positive, "bistaticReference?": number, "swath?": text },
  ...numbers("firstLineTime", "lineInterval"),
  ranges: [{ t: number, coefficients: [number] }],
  "bursts?": [BURST],
} as const;
const VECTOR = { t: number, position: triple, "velocity?": triple };
const READING: Shape = {
  "epoch?": epoch,
  "created?": epoch,
  "names?": [text],
  "designator?": text,
  "notes?": [text],
  "orbitKind?": oneOf(["precise", "restituted", "predicted"]),
  "segments?": [{ "frame?": oneOf(FRAMES), "frameTime?": number, "usable?": { start: bound, stop: bound } }],
  "manoeuvres?": [INTERVAL],
  "elementSet?": {
    epoch,
    ...numbers("revolutionsPerDay", "eccentricity", "inclinationDeg", "raanDeg"),
    ...numbers("argumentOfPerigeeDeg", "meanAnomalyDeg", "bstar"),
  },
  "attitude?": {
    "frame?": oneOf(FRAMES),
    samples: [
      {
        t: number,
        "segment?": { "frame?": oneOf([...FRAMES, "inertial"]), "usable?": { start: bound, stop: bound } },
        "angles?": numbers("yaw", "pitch", "roll"),
        "axes?": { up: triple, forward: triple, left: triple },
      },
    ],
  },
  "product?": {
    ...{ name: text, frequency: positive, look: oneOf(["left", "right"]), acquisition: INTERVAL },
    ...numbers("nearRange", "farRange", "meanHeight"),
    "pulse?": positive,
    "subSwaths?": [{ name: text, ...numbers("nearRange", "farRange"), "pulse?": positive }],
    "fmRates?": [POLYNOMIAL],
    "centroids?": [POLYNOMIAL],
    "geolocationGrid?": [
      {
        ...numbers("t", "slantRange"),
        "pixel?": numbers("line", "sample"),
        target: numbers("latitude", "longitude", "height"),
      },
    ],
    "agreement?": numbers("fmRate", "centroid", "geolocation", "otherOrbit"),
    "unchecked?": [text],
    "image?": IMAGE,
    "images?": [{ ...IMAGE, swath: text }],
  },
  "gravityField?": {
    ...{ gm: positive, radius: positive, degree: positive, order: number, cosines: finiteList, sines: finiteList },
    "variations?": [
      { ...numbers("degree", "order", "cosine", "sine", "since"), form: oneOf(["constant", "trend", "cos", "sin"]) },
    ],
  },
  "heightGrid?": {
    ...{ source: text, "datum?": text, readRow: (value) => typeof value !== "function" && "a function" },
    ...{ rows: positive, columns: positive, latitudeStep: positive, longitudeStep: positive },
    ...numbers("latitude", "longitude"),
  },
  "earthOrientation?": {
    firstDay: number,
    firstPredictedDay: bound,
    values: [numbers("ut1MinusTai", "poleX", "poleY")],
  },
};

export function checkedReading(reading: Reading, reader: Reader, source: string): MissionData {
  const flaw = flawOf(reading, reader);
  if (flaw) {
    const fix = "Is the file damaged? If not, mend the reader, or tell its author.";
    const error = new InputError(`The reader plugin ${reader.name} gave ${flaw}.`, { place: { source }, fix });
    throw Object.assign(error, { cause: flaw });
  }
  const { product, notes = [], ...rest } = reading;
  if (!product) return { ...rest, notes };
  const { fmRates = [], centroids = [], geolocationGrid = [], agreement = NOTHING_ANNOTATED } = product;
  return { ...rest, product: { ...product, fmRates, centroids, geolocationGrid, agreement }, notes };
}

function flawOf(reading: Reading, { holds }: Reader): string | undefined {
  if (reading instanceof Promise) {
    reading.catch(() => undefined);
    return "a promise from read; what must be waited for belongs in load";
  }
  const lacking = PARTS[holds].find((part) => !isKeys(reading) || !reading[part]);
  if (lacking) return `no ${lacking}, though it holds ${holds}`;
  const misfit = misfitIn(reading, READING);
  if (misfit) return misfit.slice(1);
  const { segments, product, targets } = reading;
  const flawed = targets && flawInTargets(targets);
  if (flawed) return flawed;
  if (segments?.length === 0) return "an empty list of segments";
  const annotated = [product?.fmRates, product?.centroids, product?.geolocationGrid].some((each) => each?.length);
  if (annotated && !product?.agreement) return "a product with values to check, and no agreement to hold them to";
  return segments?.map((segment, index) => flawInVectors(segment, `segments[${index}].vectors`)).find(Boolean);
}

function flawInTargets({ latitudeDeg, longitudeDeg, height, aboveGround = height, names }: TargetList): string | false {
  const columns = [latitudeDeg, longitudeDeg, height, aboveGround];
  if (!columns.every((column) => column instanceof Float64Array)) return "targets whose columns are not Float64Arrays";
  if (height.length === 0 || [...columns, names ?? height].some(({ length }) => length !== height.length))
    return "targets whose columns are empty, or differ in length";
  const isPlaced = latitudeDeg.every(
    (latitude, at) =>
      Math.abs(latitude) <= 90 && Math.abs(longitudeDeg[at]) <= 360 && Math.abs(height[at]) !== Infinity,
  );
  if (!isPlaced) return "a target that is nowhere on the Earth, in degrees and metres";
  return !(names ?? []).every((name: unknown) => typeof name === "string") && "a target's name that is not text";
}

/** A packed segment's vectors are behind a getter, and are not made just to be looked at. */
function flawInVectors(segment: NonNullable<Reading["segments"]>[number], path: string): string | undefined {
  const isPacked = Object.getOwnPropertyDescriptor(segment, "vectors")?.get !== undefined;
  const misfit = isPacked ? undefined : misfitIn(segment.vectors, [VECTOR]);
  if (misfit) return path + misfit;
  return tableOf(segment).count === 0 ? `${path} with nothing in it` : undefined;
}

/** The way to the first value that is not as it should be, and what is wrong with it. */
function misfitIn(value: unknown, shape: Shape): string | undefined {
  const wanted = typeof shape === "function" ? shape(value) : kindLacking(value, shape);
  if (wanted) return value === undefined ? " no value" : ` a value that is not ${wanted}`;
  if (typeof shape === "function") return undefined;
  if (isList(shape)) {
    for (const [index, entry] of (value as unknown[]).entries()) {
      const misfit = misfitIn(entry, shape[0]);
      if (misfit) return `[${index}]${misfit}`;
    }
    return undefined;
  }
  for (const key in shape) {
    const isOptional = key.endsWith("?");
    const name = isOptional ? key.slice(0, -1) : key;
    const inner = (value as Keys)[name];
    const misfit = isOptional && inner === undefined ? undefined : misfitIn(inner, shape[key]);
    if (misfit) return `.${name}${misfit}`;
  }
  return undefined;
}

function isList(shape: Shape): shape is readonly [Shape] {
  return Array.isArray(shape);
}

function kindLacking(value: unknown, shape: Shape): string | false {
  return isList(shape) ? !Array.isArray(value) && "a list" : !isKeys(value) && "an object";
}
