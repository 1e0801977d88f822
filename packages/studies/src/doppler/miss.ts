// Why an aim gives no result, and the nearest one that does.
import { type KeyPath, vector } from "@sardop/core";
import { evenlyPicked } from "@sardop/core/internal";
import { atInstants, type Mission } from "@sardop/mission";
import { allRows, type Row } from "@sardop/table";
import { aimColumn, BEAM_COLUMNS } from "../drawing/swath.js";
import { aimName } from "./aim-name.js";
import { dopplerTable } from "./table.js";

/** Plain data. */
export interface Miss {
  readonly text: string;
  /** A change to the scenario with which more instants have a result. */
  readonly offer?: { readonly key: KeyPath; readonly value: number; readonly label: string };
}

const INSTANTS_TRIED = 61;
/** The scan's steps across all values, and the parts into which the last step is divided. */
const STEPS = { coarse: 180, fine: 60 };
/** The share by which the ground in view may lie nearer to the Earth's centre, or further, than that below. */
const UNEVENNESS = 0.005;

const REASONS: Readonly<Partial<Record<string, string>>> = {
  "below-horizon": "the target is below the horizon",
  "no-steering": "the attitude law has no solution, as when the satellite stands still over the ground",
  "outside-terrain": "it falls outside the terrain's files, or on a void in them",
};
const MISSES: Readonly<Partial<Record<string, string>>> = {
  elevation_deg: "the beam points past the edge of the Earth",
  incidence_deg: "no beam of the antenna's elevation plane meets the ground at that incidence",
  slant_range_m: "no ground in the antenna's elevation plane lies at that range",
};

/** For a mission with one aim, at the instants of these rows. Undefined if every row has a result. */
export function missOf(mission: Mission, rows: readonly Row[]): Miss | undefined {
  const lost = rows.filter(({ status }) => status !== "ok");
  if (lost.length === 0) return undefined;
  const [column, status] = [aimColumn(mission), String(lost[0].status)];
  const reason = (status === "misses-earth" ? MISSES[column] : REASONS[status]) ?? `its status is ${status}`;
  const when = lost.length === rows.length ? "" : ` at ${lost.length} of the ${rows.length} instants`;
  const text = `For ${aimName(mission)} there is no result${when}: ${reason}.`;
  if (!BEAM_COLUMNS.includes(column) || status === "no-steering") return { text };

  const instants = [rows, lost].flatMap((own) => evenlyPicked(own.length, INSTANTS_TRIED, (k) => Number(own[k].t_s)));
  const tried = atInstants(mission, [...Float64Array.from(new Set(instants)).sort()]);
  const value = nearestLanding(tried, column);
  if (value !== undefined)
    return { text, offer: { key: ["aim", column], value, label: aimName(aimed(mission, column, value)) } };
  if (lost.length < rows.length || status !== "misses-earth") return { text };
  return { text: `${text} No other value lands either, so look at the attitude and the squint.` };
}

/** Of the values that land most often, the nearest. Undefined if none does better than the mission's own. */
function nearestLanding(mission: Mission, column: string): number | undefined {
  const given = Number(Reflect.get(mission.scenario.aim ?? {}, column));
  const best = (values: number[]): number => {
    const counts = landings(mission, column, values);
    const most = Math.max(...counts);
    return values.filter((_, k) => counts[k] === most).sort((a, b) => Math.abs(a - given) - Math.abs(b - given))[0];
  };
  const [from, to] = domainOf(mission, column);
  const step = (to - from) / STEPS.coarse;
  const rough = best([given, ...Array.from({ length: STEPS.coarse }, (_, k) => from + k * step)]);
  if (rough === given) return undefined;
  const towards = (Math.sign(given - rough) * step) / STEPS.fine;
  const decimals = column === "slant_range_m" ? 0 : 2;
  const near = Array.from({ length: STEPS.fine }, (_, k) => Number((rough + k * towards).toFixed(decimals)));
  return best(near.filter((value) => value >= from && value < to));
}

function domainOf({ orbit, earth, times }: Mission, column: string): [from: number, to: number] {
  if (column !== "slant_range_m") return [0, 90];
  const limits = Array.from({ length: times.count }, (_, k) => {
    const [position] = orbit.motion(times.at(k), 0);
    const [distance, { height }] = [vector.norm(position), earth.toGeodetic(position)];
    const radius = distance - height;
    return [height - UNEVENNESS * radius, Math.sqrt(distance ** 2 - ((1 - UNEVENNESS) * radius) ** 2)];
  });
  return [Math.max(1000, Math.min(...limits.map(([near]) => near))), Math.max(...limits.map(([, far]) => far))];
}

/** For each value, at how many instants it lands. */
function landings(mission: Mission, column: string, values: readonly number[]): number[] {
  const counts = values.map(() => 0);
  allRows(dopplerTable(aimed(mission, column, values), { columns: ["status"] })).forEach(({ status }, row) => {
    if (status === "ok") counts[row % values.length]++;
  });
  return counts;
}

/** What is said of a trial does not concern the user. */
function aimed(mission: Mission, column: string, values: number | readonly number[]): Mission {
  const { scenario } = mission;
  return { ...mission, note: () => undefined, scenario: { ...scenario, aim: { ...scenario.aim, [column]: values } } };
}
