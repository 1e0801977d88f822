import {
  azimuthEdges,
  azimuthResolution,
  type BeamCentre,
  beamOn,
  type Beamwidths,
  dwellIn,
  elevationEdges,
  groundRangeResolution,
  rangeHistory,
} from "@sardop/analysis";
import { toDegrees } from "@sardop/core";
import type { Mission } from "@sardop/mission";
import type { Row, Table } from "@sardop/table";
import { beamwidthsIn } from "../sampling/instrument.js";
import type { RangeStudy } from "../sampling/range-studies.js";
import { sightingsAt, sightingTable } from "../sampling/sighting-table.js";

const MEANINGS = {
  "never-leaves": "the target stays in the beam until it sets, or for half a day, so the beam sets no dwell time",
  "orbit-ends": "the orbit's data end while the target is in the beam",
  "steering-breaks": "the attitude's data end, or the steering jumps, while the target is in the beam",
  "orbit-jumps": "the orbit jumps, manoeuvres or changes segment while the target is in the beam",
  "footprint-stands-still": "the footprint stops and turns back over the target, which no stripmap processor can focus",
  "leaves-sideways": "the target drifts out of the beam in elevation before the dwell is over",
  "edge-misses": "an edge of the beam finds no target, so what is measured to that edge is left empty",
  "edge-off-terrain": "an edge of the beam lies off the terrain, so it lands at the height of the beam's centre",
  "spans-nadir": "the beam lights both sides of nadir, whose echoes share their ranges",
  "no-range-slope": "range hardly changes over the ground here, so the pulse resolves nothing on it",
};

/** A row for each instant and aim. */
export function beamTable(mission: Mission): Table {
  const widths =
    beamwidthsIn(mission) ??
    mission.refuse(
      ["radar", "antenna"],
      "is missing, and its size sets the beam's width.",
      "Add it, or try --set 'radar.antenna={length_m: 10, height_m: 2}'.",
    );
  const bandwidth = mission.scenario.radar?.bandwidth_hz;
  const study = sightingsAt(mission, 2);
  const { radar } = study.sampling;
  return sightingTable(study, {
    columns: [
      ...["doppler_bandwidth_hz", "dwell_s", "at_least_s", "target_bandwidth_hz", "azimuth_resolution_m"],
      ...(bandwidth === undefined ? [] : ["ground_range_resolution_m"]),
      ...["resolution_angle_deg", "footprint_m"],
      ...(widths.elevation === undefined ? [] : ["swath_m", "near_range_m", "far_range_m"]),
      ...["flag", "edge_flag"],
    ],
    meanings: MEANINGS,
    remarks: [
      ...(radar.setup.receiver
        ? ["The beam is the transmitter's. The receiver is taken to see all of its footprint, throughout the dwell."]
        : []),
      ...(mission.product
        ? [
            "The dwell, the target's bandwidth and the azimuth resolution are those of a beam that is fixed to the platform. They are not the product's own if its antenna was steered or switched, as in TOPS, ScanSAR or spotlight.",
          ]
        : []),
    ],
    rows({ t, found }) {
      if (!found) return [{}];
      const beam = beamOn(radar, t, found.seen);
      return [
        beam
          ? { ...edgeCells(beam, widths, bandwidth), ...dwellCells(study, beam, widths) }
          : { status: "no-steering" },
      ];
    },
  });
}

function edgeCells(beam: BeamCentre, widths: Beamwidths, bandwidth: number | undefined): Row {
  const along = azimuthEdges(beam, widths.azimuth);
  const across = widths.elevation === undefined ? null : elevationEdges(beam, widths.elevation);
  const resolution = bandwidth === undefined ? null : groundRangeResolution(beam, bandwidth);
  return {
    doppler_bandwidth_hz: along?.dopplerBandwidth ?? null,
    footprint_m: along?.distance ?? null,
    swath_m: across?.distance ?? null,
    near_range_m: across && !across.spansNadir ? across.near.slantRange : null,
    far_range_m: across?.far.slantRange ?? null,
    ground_range_resolution_m: resolution ?? null,
    edge_flag: firstThatHolds({
      "edge-misses": !along || across === undefined,
      "spans-nadir": across?.spansNadir,
      "no-range-slope": resolution === undefined,
      "edge-off-terrain": [along, across].some((edges) => edges?.offTerrain),
    }),
  };
}

function dwellCells(study: RangeStudy, beam: BeamCentre, widths: Beamwidths): Row {
  const dwell = dwellIn(beam, widths.azimuth);
  const { enters, leaves, limit } = dwell;
  if (limit) return { at_least_s: leaves - enters, flag: limit };
  const sideways = dwell.elevationDrift > (widths.elevation ?? Infinity) / 2;
  const gained = sideways ? undefined : azimuthResolution(beam, dwell);
  const middle = rangeHistory(beam.radar, beam.t + (enters + leaves) / 2, beam.seen);
  return {
    dwell_s: leaves - enters,
    target_bandwidth_hz: gained?.bandwidth ?? null,
    azimuth_resolution_m: gained?.resolution ?? null,
    resolution_angle_deg: gained ? toDegrees(gained.angleToRange) : null,
    flag:
      firstThatHolds({ "footprint-stands-still": dwell.turnsBack, "leaves-sideways": sideways }) ??
      study.jump(middle, leaves - enters),
  };
}

function firstThatHolds(flags: Partial<Record<keyof typeof MEANINGS, boolean | undefined>>): string | null {
  return Object.entries(flags).find(([, holds]) => holds)?.[0] ?? null;
}
