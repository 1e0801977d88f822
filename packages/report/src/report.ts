import { type Chart, figure } from "@sardop/charts";
import { EARTH_EQUATORIAL_RADIUS, isInputError } from "@sardop/core";
import type { Mission } from "@sardop/mission";
import {
  createRegistry,
  csvText,
  openMission,
  type OpenOptions,
  provenanceOf,
  type Registry,
  type Row,
  smallTable,
} from "@sardop/scenario";
import {
  type ApertureRequest,
  onUtcAxes,
  type Outcome,
  type ReportSection,
  sectionsOf,
  studiesIn,
  type Subject,
} from "@sardop/studies";
import { requireSubject, subjectOf } from "@sardop/studies/internal";
import { type Evidence, judgeClaims } from "./claims.js";
import { pageHtml, type Section } from "./page.js";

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
  /** A mission's report has the sections of its studies. Default: the built-in ones. */
  readonly registry?: Registry;
}

const BEYOND = "Beyond the paper";
/** The sections of the paper's page, in order, each with its place in the paper. */
const PAPER_SECTIONS = new Map([
  ["ignoring-j2-j4", "Fig. 4"],
  ["steering", "Fig. 5"],
  ["pointing", "Fig. 6"],
  ...["yaw-only", "eq-41-shortcut", "sun-and-moon", "aperture", "focus"].map((id) => [id, BEYOND] as const),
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
  requireSubject(subject);
  const all = sectionsOf(studiesIn(options.registry ?? createRegistry()));
  const wanted = all.filter((section) => section.applies?.(subject) ?? true);
  const { sections, data, headlines } = await study([subject], wanted, options, mission.progress);
  const page = {
    title: `Doppler geometry of ${name}`,
    headlines,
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
  const all = sectionsOf(studiesIn(createRegistry()));
  const wanted = [...PAPER_SECTIONS].flatMap(([id, place]) =>
    all.filter((each) => each.id === id).map((each) => ({ ...each, title: `${place}: ${each.title}` })),
  );
  const { sections, data, rows } = await study(subjects, wanted, options, subjects[0].mission.progress);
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

interface Studied {
  readonly sections: readonly Section[];
  readonly headlines: readonly string[];
  readonly data: Readonly<Record<string, string>>;
  /** For each subject, by section. */
  readonly rows: readonly Readonly<Record<string, readonly Row[]>>[];
}

async function study(
  subjects: readonly Subject[],
  wanted: readonly ReportSection[],
  { toSvg, prefix = "" }: ReportOptions,
  progress: (share: number) => void,
): Promise<Studied> {
  const [sections, data, headlines]: [Promise<Section>[], Record<string, string>, string[]] = [[], {}, []];
  const rows = subjects.map((): Record<string, readonly Row[]> => ({}));
  for (const each of wanted) {
    const outcomes: Outcome[] = [];
    for (const subject of subjects) outcomes.push(await attempt(each, subject));
    outcomes.forEach((outcome, index) => (rows[index][each.id] = outcome.rows));
    headlines.push(...outcomes.flatMap(({ headline }) => headline ?? []));
    // With several subjects, each has a column.
    const panels = outcomes[0].panels.flatMap((_, index) =>
      outcomes.map((outcome, k) => onUtcAxes([outcome.panels[index]], subjects[k].mission.epoch)[0]),
    );
    const headings = subjects.length > 1 ? subjects.map(({ name }) => name) : [];
    const dataFile = `${prefix}${each.id}.csv`;
    // Nothing waits for a figure until the end, so that another thread may draw it meanwhile.
    const drawn = panels.length > 0 ? toSvg(figure(panels, { headings, height: 140 })) : undefined;
    if (drawn)
      data[dataFile] = csvOf(
        outcomes.flatMap((outcome, index) => outcome.rows.map((row) => ({ mission: subjects[index].name, ...row }))),
      );
    const findings = outcomes.map(({ finding }, index) => [subjects[index].name, finding] as const);
    const section = { id: each.id, title: each.title, method: each.method, findings };
    const whole = Promise.resolve(drawn).then((svg) => (svg ? { ...section, figure: { svg, dataFile } } : section));
    whole.catch(() => undefined);
    progress(sections.push(whole) / wanted.length);
  }
  return { sections: await Promise.all(sections), headlines, data, rows };
}

async function attempt(each: ReportSection, subject: Subject): Promise<Outcome> {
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
