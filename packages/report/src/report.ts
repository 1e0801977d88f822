import { type Chart, figure } from "@sardop/charts";
import { EARTH_EQUATORIAL_RADIUS, isInputError } from "@sardop/core";
import {
  type ApertureRequest,
  apertureTable,
  csvText,
  type Mission,
  openMission,
  type OpenOptions,
  pointingTable,
  provenanceOf,
  type Row,
  smallTable,
} from "@sardop/scenario";
import { type Evidence, judgeClaims } from "./claims.js";
import { pageHtml, type Section } from "./page.js";
import { pointingErrorStudy, steeringStudy, yawOnlyStudy } from "./studies/attitude.js";
import { apertureStudy, focusStudy } from "./studies/imaging.js";
import { shortcutStudy, thirdBodyStudy, zonalStudy } from "./studies/perturbations.js";
import { type Outcome, type Study, type Subject, subjectOf } from "./studies/study.js";

export interface Report {
  readonly html: string;
  /** Each figure's CSV text, by the file name that the page links to. */
  readonly data: Readonly<Record<string, string>>;
}

export interface ReportOptions {
  /** `toSvg` of `@sardop/charts/svg`. */
  readonly toSvg: (chart: Chart) => Promise<string>;
  /** Goes before each data file's name. */
  readonly prefix?: string;
  /** What the mission's host has been told. It is read last, and goes on the page. */
  readonly notes?: ReadonlySet<string>;
}

const STUDIES = [
  zonalStudy,
  steeringStudy,
  pointingErrorStudy,
  yawOnlyStudy,
  shortcutStudy,
  thirdBodyStudy,
  apertureStudy,
  focusStudy,
];
const IN_THE_PAPER = new Map([
  [zonalStudy, "Fig. 4"],
  [steeringStudy, "Fig. 5"],
  [pointingErrorStudy, "Fig. 6"],
]);
/** Metres. */
const DEFAULT_RESOLUTION = 5;

/** The studies for one mission. Without an aperture they take the one that resolves 5 m. */
export async function missionReport(
  mission: Mission,
  options: ReportOptions & ApertureRequest & { readonly name: string },
): Promise<Report> {
  const { name, apertureS, resolutionM = apertureS === undefined ? DEFAULT_RESOLUTION : undefined } = options;
  const subject = subjectOf(name, mission, { apertureS, resolutionM });
  // What no study could use is an error, and not a page of excuses.
  pointingTable(subject.mission, { series: true });
  apertureTable(await subject.vary("order=2"), subject.request);
  const { sections, data } = await study([subject], options, mission.progress, ({ title }) => title);
  const page = {
    title: `Doppler geometry of ${name}`,
    introduction: [
      `These studies follow the mission's middle beam over ${subject.mission.times.count} instants.`,
      ...[...(options.notes ?? [])].map((note) => `Note: ${note}`),
    ],
    sections,
    scenarios: [scenarioText(name, mission)],
  };
  return { html: pageHtml(page), data };
}

/** The studies of Zhao et al. (2013) for its two systems, its claims judged, and what it leaves out. */
export async function paperReport(options: ReportOptions & Pick<OpenOptions, "host">): Promise<Report> {
  const { host, prefix = "" } = options;
  const subjects = [
    subjectOf("Geo-SAR", await openMission("geo-sar", { host }), { apertureS: 23 * 60 }),
    subjectOf("Leo-SAR", await openMission("leo-sar", { host }), { apertureS: 1.3 }),
  ];
  const titleOf = (each: Study): string => `${IN_THE_PAPER.get(each) ?? "Beyond the paper"}: ${each.title}`;
  const { sections, data, rows } = await study(subjects, options, subjects[0].mission.progress, titleOf);
  const [geo, leo] = subjects.map(({ name, mission }, index): Evidence => ({
    name,
    semiMajorAxis: EARTH_EQUATORIAL_RADIUS + 1000 * Number(mission.scenario.orbit.altitude_km),
    rows: rows[index],
  }));
  const claims = judgeClaims(geo, leo);
  const dataFile = `${prefix}claims.csv`;
  const page = {
    title: "Doppler parameters of Geo-SAR and Leo-SAR",
    introduction: [
      "This recomputes the studies of Zhao, Qi, Song, Gao, Han and Chen, “The accurate fourth-order Doppler parameter calculation and analysis for geosynchronous SAR”, Progress In Electromagnetics Research 140, 2013, for the two systems of its Table 1, over one revolution from perigee.",
      "Geo-SAR's aperture is the paper's 23 minutes. Leo-SAR's is 1.3 s, which resolves about as finely.",
    ],
    sections,
    claims: {
      introduction:
        "Our percentages differ from the paper's, and nothing was tuned toward them. The paper does not say whether its elements are osculating or mean, and its Eq. 42 is unbounded near a parameter's zero, so its largest value depends on where the samples fall. We give both kinds of elements, each as a share of the peak and as Eq. 42 away from zeros. Every verdict is computed from the figures beside it. A claim holds in part if only some of them bear it out.",
      rows: claims,
      dataFile,
    },
    scenarios: subjects.map(({ name, mission }) => scenarioText(name, mission)),
  };
  return { html: pageHtml(page), data: { ...data, [dataFile]: csvOf(claims.map((claim) => ({ ...claim }))) } };
}

async function study(
  subjects: readonly Subject[],
  { toSvg, prefix = "" }: ReportOptions,
  progress: (share: number) => void,
  titleOf: (study: Study) => string,
): Promise<{ sections: Section[]; data: Record<string, string>; rows: Record<string, readonly Row[]>[] }> {
  const [sections, data]: [Section[], Record<string, string>] = [[], {}];
  const rows = subjects.map((): Record<string, readonly Row[]> => ({}));
  for (const each of STUDIES) {
    const outcomes: Outcome[] = [];
    for (const subject of subjects) outcomes.push(await attempt(each, subject));
    outcomes.forEach((outcome, index) => (rows[index][each.id] = outcome.rows));
    // With several subjects, each has a column.
    const panels = outcomes[0].panels.flatMap((_, index) => outcomes.map((outcome) => outcome.panels[index]));
    const headings = subjects.length > 1 ? subjects.map(({ name }) => name) : [];
    const dataFile = `${prefix}${each.id}.csv`;
    const drawn = panels.length > 0 && {
      figure: { svg: await toSvg(figure(panels, { headings, height: 140 })), dataFile },
    };
    if (drawn)
      data[dataFile] = csvOf(
        outcomes.flatMap((outcome, index) => outcome.rows.map((row) => ({ mission: subjects[index].name, ...row }))),
      );
    const findings = outcomes.map(({ finding }, index) => [subjects[index].name, finding] as const);
    progress(
      sections.push({ id: each.id, title: titleOf(each), method: each.method, findings, ...drawn }) / STUDIES.length,
    );
  }
  return { sections, data, rows };
}

async function attempt(each: Study, subject: Subject): Promise<Outcome> {
  try {
    return await each.run(subject);
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { panels: [], rows: [], finding: `Not available. ${error.message}` };
  }
}

function csvOf(rows: readonly Row[]): string {
  const columns = new Set<string>();
  for (const row of rows) for (const name in row) columns.add(name);
  return [...csvText(smallTable([...columns], rows, {}))].join("");
}

function scenarioText(name: string, mission: Mission): [string, string] {
  return [name, JSON.stringify(provenanceOf(mission), null, 2)];
}
