// Step 5: the models are made, on one clock and in one pair of frames.
import { withPointingError } from "@sardop/attitude-error";
import { type AttitudeLaw, degrees, type LookSide, type Plugin } from "@sardop/core";
import { type Draft, type Scenario, timeWithSearch, withDesigns } from "@sardop/document";
import { pathCoverage } from "@sardop/doppler";
import { parseUtc } from "@sardop/frames";
import type { Registry } from "@sardop/registry";
import type { Host } from "../host.js";
import type { LoadedFiles } from "../load/load-files.js";
import type { Mission } from "../mission.js";
import { createWorld } from "./clock-and-frames.js";
import { productFrom } from "./loaded-file.js";
import { makeModel, requireFrameOfFiles, type Workshop } from "./make-model.js";
import { makePath } from "./make-path.js";
import { notesOnFiles } from "./notes-on-files.js";
import { holdToProductsVectors, requireProductsSatellite } from "./orbit-against-product.js";
import { createContext } from "./plugin-context.js";
import { resolveTimes } from "./times.js";

export function makeMission(
  scenario: Scenario,
  files: LoadedFiles,
  draft: Draft,
  { host, registry, oneInstant }: { host: Host; registry: Registry; oneInstant?: boolean },
): Omit<Mission, "vary"> {
  const note = (message: string): void => {
    host.note(message);
  };
  const { named, annotation, inputs } = files;
  const world = createWorld(
    scenario,
    files.epoch === undefined ? undefined : parseUtc(files.epoch),
    named,
    draft,
    note,
  );
  const { epoch, rotation } = world;
  const product = annotation && productFrom(epoch, annotation.data);
  if (annotation && !product)
    draft.refuse(["product"], "names a file that holds no SAR product.", "Give an annotation.");
  const context = createContext(scenario, files, world, draft, note);
  const workshop: Workshop = {
    draft,
    registry,
    context,
    preloaded: files.preloaded,
    used: new Set<Plugin>(),
    designs: [],
  };

  const orbitFiles = named.filter(({ key }) => key[0] === "orbit" && !key.includes("forces"));
  const readings = orbitFiles.flatMap((each) => each.readings);
  if (annotation) requireProductsSatellite(annotation, orbitFiles, draft);
  const orbit = makeModel("orbit", scenario.orbit, workshop);
  requireFrameOfFiles(scenario.orbit, orbitFiles, draft);
  notesOnFiles(named, workshop.used).forEach(note);
  const ownOrbit = readings.length === 1 && readings[0].member === annotation?.member;
  if (product && !ownOrbit)
    holdToProductsVectors(orbit, { product, own: context.load({}).orbit(), orbitFiles, world, draft, note });

  const earth = makeModel("earth", scenario.earth, workshop);
  const terrain = scenario.terrain && makeModel("terrain", scenario.terrain, workshop);
  const lawLooking = (look: LookSide | undefined): AttitudeLaw => {
    const law = makeModel("attitude", scenario.attitude, {
      ...workshop,
      context: { ...context, look, earth, terrain },
    });
    const { error } = scenario.attitude;
    if (!error) return law;
    const [yaw, pitch, roll] = [error.yaw_deg, error.pitch_deg, error.roll_deg].map(degrees);
    return withPointingError(law, { yaw, pitch, roll });
  };
  const attitude = lawLooking(context.look);
  const path = makePath(scenario, files, world, workshop);
  const { span, gaps } = pathCoverage({ orbit, earth, rotation, ...path });
  if (path.receiver && span.start > span.stop) {
    draft.refuse(
      ["receiver", "orbit"],
      "shares no time with the transmitter's orbit.",
      "Give orbits of the same dates.",
    );
  }
  const setting = { draft, epoch, rotation, orbit: { ...orbit, span, gaps }, attitude, product, note };
  const asked = timeWithSearch(scenario, draft);
  // Each pixel has its own time, as each row of a search has.
  const usual = scenario.aim?.pixels
    ? { time: asked, times: resolveTimes({ zero_doppler: true }, setting).times }
    : resolveTimes(asked, setting);
  const { time, times } =
    oneInstant && Object.keys(asked).length === 0 && !scenario.aim?.pixels
      ? resolveTimes({ at_s: usual.times.at(usual.times.count >> 1) }, setting)
      : usual;

  const designed = withDesigns(scenario, workshop.designs, registry);
  const said = named.flatMap(({ key, readings }) => (key[0] === "receiver" ? [] : readings)).map(({ data }) => data);
  const readers = new Set(named.flatMap((each) => each.readings).flatMap(({ member }) => member.readers));
  const versioned = [...readers].filter(({ version }) => version !== undefined);
  return {
    ...world,
    ...path,
    scenario: Object.assign({ version: scenario.version }, files.epoch && { epoch: files.epoch }, designed, { time }),
    designs: [...workshop.designs],
    asked: { time: scenario.time, epoch: scenario.epoch },
    name: said.flatMap(({ names }) => names ?? []).find((name) => /\D/.test(name)),
    designator: said.find(({ designator }) => designator)?.designator,
    orbit,
    earth,
    terrain,
    attitude,
    product,
    targets: targetsIn(named, draft),
    times,
    inputs,
    plugins: [...versioned, ...workshop.used].map(({ kind, name, version }) => ({ kind, name, version })),
    result: draft.result,
    productAttitude: () => product && context.load({}).attitude(),
    attitudeLooking: (side) => (side === context.look ? attitude : lawLooking(side)),
    orbitPreferring(preferred) {
      const { properties } = registry.find("orbit", scenario.orbit.model).options;
      const open = Object.entries(preferred).filter(([name]) => name in properties && !(name in scenario.orbit));
      return open.length === 0
        ? orbit
        : makeModel("orbit", { ...scenario.orbit, ...Object.fromEntries(open) }, workshop);
    },
    refuse: draft.refuse.bind(draft),
    note,
    progress: (share) => host.progress?.(share),
  };
}

function targetsIn(named: LoadedFiles["named"], draft: Draft): Mission["targets"] {
  const { key, readings } = named.find((each) => each.key[0] === "aim") ?? {};
  if (!key || !readings) return undefined;
  const [{ member, data }] = readings;
  const problem = `names ${member.source}, which holds ${member.holds} and no targets.`;
  return data.targets ?? draft.refuse(key, problem, "Give CSV with a header like name,lat,lon, or GeoJSON or KML.");
}
