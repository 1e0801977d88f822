// What a file, a folder or an archive holds: a row for each file and satellite.
import {
  type FramedSegment,
  type HeightGrid,
  InputError,
  type Interval,
  isInputError,
  type MissionData,
  toDegrees,
} from "@sardop/core";
import { tableOf } from "@sardop/core/internal";
import { looksLikeScenario } from "@sardop/document";
import { decodeText, findFiles, knownFormats, type OpenedFile, READER } from "@sardop/formats";
import { describeTime, type Host } from "@sardop/mission";
import { ephemeris } from "@sardop/orbit-ephemeris";
import { entriesOf, type Registry } from "@sardop/registry";
import { type Column, type Row, smallTable, type Table, type TableOptions } from "@sardop/table";

const text = (name: string, label: string, description: string): Column => ({ name, label, description, text: true });

export const CONTENTS_COLUMNS: readonly Column[] = [
  text("file", "File", "Inside a folder or an archive, with its path there."),
  text("format", "Format", "The reader that knows it."),
  text("kind", "Kind", "What it holds, such as `state vectors`, `product` or `terrain`."),
  text("satellite", "Satellite", "Its numbers and names. Any of them serves as `orbit.satellite`."),
  text("start", "Start", "The first record's time."),
  text("stop", "Stop", "The last record's time."),
  text("frame", "Frame", "Of the state vectors or the attitude, where the file names one."),
  { name: "records", label: "Records", description: "How many state vectors, samples, days, targets or posts." },
  { name: "step_s", label: "Step", description: "The usual time between records." },
  text("gaps", "Gaps", "The times between start and stop for which the vectors give no orbit."),
  text("details", "Details", "What else there is to know, or why the file cannot be read."),
];

const NAMES = CONTENTS_COLUMNS.map(({ name }) => name);
/** Each satellite takes a reading of the whole file, so beyond this many they are only named. */
const MOST_DESCRIBED = 150;
const MOST_GAPS = 5;

export async function contentsTable(
  source: string,
  options: TableOptions & { readonly host: Host; readonly registry: Registry; readonly satellite?: string },
): Promise<Table> {
  const { host, satellite } = options;
  const [path, readers] = [host.resolve(source), entriesOf(options.registry, READER)];

  const content = await host.read(path);
  const finding = { readers, beside: (other: string) => host.read(host.resolve(other, path)).catch(() => undefined) };
  // A product's TIFF files are its images, and no terrain.
  const plain = await findFiles(content, source, finding).catch(() => []);
  const found = plain.some(({ holds }) => holds === "product")
    ? plain
    : await findFiles(content, source, { ...finding, tiffs: true });
  if (found.length === 0 && content instanceof Uint8Array && looksLikeScenario(decodeText(content, source), "perhaps"))
    return {
      ...smallTable(
        NAMES,
        [{ file: source, kind: "scenario", details: "`sardop init FILE` prints it in full" }],
        options,
      ),
      descriptions: CONTENTS_COLUMNS,
    };
  if (found.length === 0)
    throw new InputError("The file is in no format that sardop reads.", {
      place: { source },
      fix: knownFormats(readers),
    });
  const rows: Row[][] = [];
  for (const each of found) {
    const lead = { file: each.source, kind: each.holds };
    try {
      const file = await each.open();
      const format = [...new Set(file.readers.map(({ name }) => name))].join(", ");
      rows.push(rowsOf(file, satellite, host).map((row) => ({ ...lead, format, ...row })));
    } catch (error) {
      if (!isInputError(error) || found.length === 1) throw error;
      rows.push([{ ...lead, details: error.message }]);
    }
  }
  return { ...smallTable(NAMES, rows.flat(), options), descriptions: CONTENTS_COLUMNS };
}

function rowsOf(file: OpenedFile, satellite: string | undefined, host: Host): Row[] {
  try {
    const data = file.read({ satellite });
    for (const note of data.notes) host.note(note);
    return [cellsOf(data)];
  } catch (error) {
    if (!isInputError(error) || !error.details.key) throw error;
    const { choices } = error.details;
    if (!choices) return [{ details: error.message }];
    if (satellite !== undefined && error.problem.includes("names none")) throw error;
    if (choices.length > MOST_DESCRIBED) host.note("So many satellites are only named. --satellite describes one.");
    return choices.flatMap(({ value, label }) =>
      choices.length > MOST_DESCRIBED || value === satellite
        ? { satellite: label }
        : rowsOf(file, value, host).map((row) => ({ satellite: label, ...row })),
    );
  }
}

function cellsOf(data: MissionData): Row {
  const { epoch, names = [], segments, attitude, elementSet, product, earthOrientation, heightGrid, targets } = data;
  const when = (t: number): string => describeTime(epoch, t);
  const records = segments?.map((segment) => Array.from(tableOf(segment).times)) ?? [
    attitude?.samples.map(({ t }) => t) ?? [],
  ];
  const times = records.flat().sort((a, b) => a - b);
  const steps = times.flatMap((t, k) => (t > times[k - 1] ? t - times[k - 1] : [])).sort((a, b) => a - b);
  const frames = segments?.map(({ frame }) => frame) ?? [attitude?.frame];
  const gaps =
    segments && times.length > 1
      ? gapsIn(segments)?.map(({ start, stop }) => `${when(start)} to ${when(stop)}`)
      : undefined;
  const day = (count: number): string => new Date(Date.UTC(1858, 10, 17 + count)).toISOString().slice(0, 10);
  const short = (value: number): number => Number(value.toPrecision(6));
  const details = [
    data.orbitKind && `a ${data.orbitKind} orbit`,
    elementSet && `inclination ${elementSet.inclinationDeg}°, ${short(elementSet.revolutionsPerDay)} revolutions a day`,
    product && `${product.name}, looking ${product.look} at ${short(product.frequency / 1e9)} GHz`,
    product && `acquired ${when(product.acquisition.start)} to ${when(product.acquisition.stop)}`,
    product && `slant ranges ${short(product.nearRange / 1000)} to ${short(product.farRange / 1000)} km`,
    segments && attitude && "with attitude",
    data.gravityField && `degree ${data.gravityField.degree} and order ${data.gravityField.order}`,
    earthOrientation && `predicted from ${day(earthOrientation.firstPredictedDay)}`,
    heightGrid && gridText(heightGrid),
  ];
  return {
    ...(names.length > 0 && { satellite: [...new Set(names)].join(", ") }),
    frame: [...new Set(frames)].filter(Boolean).join(", ") || null,
    ...(times.length > 0 && { start: when(times[0]), stop: when(times[times.length - 1]), records: times.length }),
    ...(steps.length > 0 && { step_s: short(steps[steps.length >> 1]) }),
    ...(gaps && {
      gaps:
        [...gaps.slice(0, MOST_GAPS), ...(gaps.length > MOST_GAPS ? [`${gaps.length} in all`] : [])].join("; ") ||
        "none",
    }),
    ...(elementSet && { start: describeTime(elementSet.epoch, 0), frame: "TEME" }),
    ...(earthOrientation && {
      ...{
        start: day(earthOrientation.firstDay),
        stop: day(earthOrientation.firstDay + earthOrientation.values.length - 1),
      },
      ...{ records: earthOrientation.values.length, step_s: 86_400 },
    }),
    ...(heightGrid && { records: heightGrid.rows * heightGrid.columns }),
    ...(targets && { records: targets.height.length }),
    details: details.filter(Boolean).join("; ") || null,
  };
}

/** As the orbit model would find them. Undefined where it refuses the vectors. */
function gapsIn(segments: readonly FramedSegment[]): readonly Interval[] | undefined {
  const frame = (segments[0].frame ?? "earth-fixed") === "earth-fixed" ? "earth-fixed" : "inertial";
  try {
    return ephemeris(segments, { frame, note: () => undefined }).gaps;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

function gridText({
  latitude,
  longitude,
  latitudeStep,
  longitudeStep,
  rows,
  columns,
  datum,
  isGeoid,
}: HeightGrid): string {
  const span = (first: number, step: number, count: number): string =>
    [first, first + step * (count - 1)].map((angle) => `${Number(toDegrees(angle).toFixed(4))}°`).join(" to ");
  const place = `latitudes ${span(latitude, latitudeStep, rows)}, longitudes ${span(longitude, longitudeStep, columns)}`;
  return `${columns} × ${rows} posts; ${place}${isGeoid ? "" : `; heights from ${datum ?? "a datum that it does not name"}`}`;
}
