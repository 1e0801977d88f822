// The receiver and the effects, on the transmitter's clock and in its frames.
import { degrees, type EarthRotation, type Motion, type OrbitModel } from "@sardop/core";
import type { Scenario } from "@sardop/document";
import type { PathSetup, Receiver } from "@sardop/doppler";
import type { LoadedFiles } from "../load/load-files.js";
import { createWorld, type World } from "./clock-and-frames.js";
import { makeModel, requireFrameOfFiles, type Workshop } from "./make-model.js";
import { createContext } from "./plugin-context.js";

export function makePath(scenario: Scenario, files: LoadedFiles, world: World, workshop: Workshop): PathSetup {
  const effects = scenario.effects?.map((block, index) => makeModel("effect", block, workshop, ["effects", index]));
  const receiver = makeReceiver(scenario, files, world, workshop);
  if (receiver && "site" in receiver && receiver.delayed === undefined && effects?.length) {
    workshop.context.note(
      "Effects give the level leg to the receiver's site the whole atmosphere's delay, which is tens of metres too much, and the site does not move with the tide. Set receiver.site.delayed to false to leave that leg in vacuum.",
    );
  }
  return { timing: scenario.radar?.timing, receiver, effects };
}

function makeReceiver(scenario: Scenario, files: LoadedFiles, world: World, workshop: Workshop): Receiver | undefined {
  const { site, orbit: block } = scenario.receiver ?? {};
  if (site)
    return {
      site: { latitude: degrees(site.lat_deg), longitude: degrees(site.lon_deg), height: site.height_m },
      delayed: site.delayed,
    };
  if (!block) return undefined;
  const [own, draft, { note }] = [
    { ...scenario, orbit: block },
    workshop.draft.about("orbit", ["receiver"]),
    workshop.context,
  ];
  const ownWorld = block.frame === undefined ? world : createWorld(own, world.epoch, files.named, draft, note);
  const named = files.named.filter(({ key }) => key[0] === "receiver");
  const context = createContext(own, { ...files, named }, ownWorld, draft, note);
  const orbit = makeModel("orbit", block, { ...workshop, context }, ["receiver", "orbit"]);
  requireFrameOfFiles(block, named, draft);
  const alike = orbit.frame === "earth-fixed" || ownWorld.dated?.frame === world.dated?.frame;
  return { orbit: alike ? orbit : overTheEarth(orbit, ownWorld.rotation) };
}

/** An orbit in another inertial frame than the transmitter's meets it in the Earth's. */
function overTheEarth(orbit: OrbitModel, rotation: EarthRotation): OrbitModel {
  const turned = (t: number, motion: Motion): Motion => rotation.toEarthFixed(t, motion);
  return {
    ...orbit,
    frame: "earth-fixed",
    motion: (t, order) => turned(t, orbit.motion(t, order)),
    uncertainty:
      orbit.uncertainty && ((t, order) => orbit.uncertainty?.(t, order).map((each) => turned(t, each)) ?? []),
  };
}
