// What each force, and each way of leaving one out, does to the parameters.
import { InputError, vector } from "@sardop/core";
import type { Mission } from "@sardop/mission";
import { curvePanel, quantityOf, symbolOf } from "@sardop/panels";
import { allRows, headingOf, type Row } from "@sardop/table";
import { APERTURE_COLUMNS } from "../aperture/columns.js";
import { apertureTable } from "../aperture/table.js";
import type { ReportSection, Subject } from "../contract/section.js";
import { byParameter, parameterQuantity } from "../drawing/parameters.js";
import { peakOf, told, where } from "../sampling/findings.js";
import { roundingOf } from "../sampling/sampling.js";
import { compareTable } from "./table.js";

export const READINGS = { osculating: "osculating elements", mean: "mean elements" } as const;

/** What a difference is divided by. */
const MEASURES = { peak: "peak", itself: "value, Eq. 42" };
const UNSTEERED = "attitude={model: none}";
/** For an undated subject. */
const DATE = "2026-03-01T00:00:00Z";

const series = (first: Mission, second: Mission): Row[] => allRows(compareTable(first, second, { series: true }));

const shares = (rows: readonly Row[]): string =>
  byParameter(rows, (own, name) => `${headingOf(name).label} ${told(peakOf(own, "percent_of_peak"), 2)} %`).join(", ");

export const zonalSection: ReportSection = {
  id: "ignoring-j2-j4",
  title: "The error of ignoring J2–J4",
  method:
    "The perturbed orbit minus the two-body one, unsteered. One panel shows its size as a share of the parameter's peak, and the next as the paper's Eq. 42, which divides by the parameter itself and so has a gap wherever that passes zero. Mean elements are taken with the two-body derivatives of Eq. 41.",
  async run(subject) {
    const kozai = (options: string): string[] => [UNSTEERED, "orbit.model=kozai", ...options.split(" ")];
    const plain = await subject.vary(
      UNSTEERED,
      ...(hasElements(subject) ? ["orbit.model=two-body"] : integrated(subject, [])),
    );
    const readings: [string, string[]][] = hasElements(subject)
      ? [
          [READINGS.osculating, kozai("orbit.elements=osculating orbit.derivatives=full")],
          [READINGS.mean, kozai("orbit.elements=mean orbit.derivatives=keplerian")],
        ]
      : [[READINGS.osculating, [UNSTEERED, ...integrated(subject, [zonalOf(subject)])]]];
    const rows: Row[] = [];
    for (const [reading, changes] of readings) {
      rows.push(...series(plain, await subject.vary(...changes)).map((row) => ({ reading, ...row })));
    }
    const size = (percent: Row[string]): number | null => (typeof percent === "number" ? Math.abs(percent) : null);
    const drawn = rows.map(({ t_s, parameter, reading, percent_of_peak, eq42_percent, flag }) => ({
      ...{ t_s, parameter, curve: `From ${reading}` },
      ...{ peak: size(percent_of_peak), itself: flag ? null : size(eq42_percent) },
    }));
    return {
      rows,
      panels: byParameter(drawn, (own, name) =>
        Object.entries(MEASURES).map(([column, measure]) =>
          curvePanel(own, column, { label: `|Δ${symbolOf(name)}| / ${measure}`, unit: "%", rounding: 1e-9 }),
        ),
      ).flat(),
      finding: `As shares of the peaks: ${readings.map(([reading]) => `with ${reading}, ${shares(where(rows, { reading }))}`).join("; ")}.`,
    };
  },
};

export const shortcutSection: ReportSection = {
  id: "eq-41-shortcut",
  title: "The cost of Eq. 41's shortcut",
  method:
    "The paper puts perturbed elements into two-body formulas, which leaves out the perturbing acceleration itself. This is that shortcut minus the true derivatives of the same orbit, and the phase error of a sixth-order range model built with it.",
  async run(subject) {
    if (!hasElements(subject)) throw new InputError("It applies to an orbit that is given by elements.");
    const kozai = (derivatives: string, ...more: string[]): Promise<Mission> =>
      subject.vary("orbit.model=kozai", `orbit.derivatives=${derivatives}`, ...more);
    const differences = series(await kozai("full"), await kozai("keplerian"));
    const phases = where(allRows(apertureTable(await kozai("keplerian", "order=6"), subject.request)), { order: 6 });
    const felt = differences.filter(({ parameter }) => parameter !== "f_dc_hz");
    const rounding = roundingOf(subject.mission);
    return {
      rows: [
        ...differences,
        ...phases.map(({ t_s, phase_error_rad }) => ({ t_s, parameter: "phase", phase_error_rad })),
      ],
      panels: [
        ...byParameter(felt, (own, name) => curvePanel(own, "difference", parameterQuantity(name, rounding, "Δ"))),
        curvePanel(phases, "phase_error_rad", quantityOf("phase_error_rad", APERTURE_COLUMNS)),
      ],
      finding: `It costs up to ${told(peakOf(phases, "phase_error_rad"))} rad over the aperture. As shares of the peaks: ${shares(felt)}.`,
    };
  },
};

export const FORCE_SETS = { zonal: "J2–J4", bodies: "Sun and Moon" } as const;

export const thirdBodySection: ReportSection = {
  id: "sun-and-moon",
  title: "The Sun and Moon beside J2–J4",
  method: `Each set of forces alone is integrated from the same state, and held against two-body motion. An undated mission is placed on ${DATE.slice(0, 10)}; the Sun's and Moon's share changes with the date.`,
  async run(subject) {
    const dated = subject.mission.epoch ? [] : [`epoch=${DATE}`];
    const under = (forces: readonly object[]): Promise<Mission> =>
      subject.vary(...dated, "order=2", ...integrated(subject, forces));
    const plain = await under([]);
    const sets = [
      [FORCE_SETS.zonal, [zonalOf(subject)]],
      [FORCE_SETS.bodies, [{ model: "sun" }, { model: "moon" }]],
    ] as const;
    const rows: Row[] = [];
    for (const [forces, list] of sets) {
      const perturbed = await under(list);
      for (const { t_s, difference } of where(series(plain, perturbed), { parameter: "f_1r_hz_s" })) {
        const [from, to] = [plain, perturbed].map(({ orbit }) => orbit.motion(Number(t_s), 0)[0]);
        rows.push({ forces, t_s, distance_km: vector.distance(from, to) / 1000, f_1r_difference_hz_s: difference });
      }
    }
    const curve = ({ forces }: Readonly<Partial<Row>>): string => String(forces);
    const moved = sets.map(([forces]) => told(peakOf(where(rows, { forces }), "distance_km")));
    return {
      rows,
      panels: [
        curvePanel(rows, "distance_km", { label: "From two-body", unit: "km" }, { curve }),
        curvePanel(rows, "f_1r_difference_hz_s", parameterQuantity("f_1r_hz_s", roundingOf(plain), "Δ"), { curve }),
      ],
      finding: `J2–J4 move the satellite by up to ${moved[0]} km, and the Sun and Moon by up to ${moved[1]} km.`,
    };
  },
};

/** Changes that integrate these forces from the subject's first state. */
function integrated({ mission }: Subject, forces: readonly object[]): string[] {
  const { file, initial } = mission.scenario.orbit;
  const start = file !== undefined && !initial ? [`orbit.initial.at_s=${mission.times.start}`] : [];
  return ["orbit.model=numerical", `orbit.forces=${JSON.stringify(forces)}`, ...start];
}

/** The zonal force, with the subject's own coefficients if it has any. */
function zonalOf({ mission }: Subject): object {
  const { j2, j3, j4 } = mission.scenario.orbit;
  return { model: "zonal", j2, j3, j4 };
}

const hasElements = ({ mission }: Subject): boolean => "inclination_deg" in mission.scenario.orbit;
