import type { Column } from "@sardop/table";
import { SIGHTING_COLUMNS } from "../sampling/sighting-table.js";

export const BEAM_COLUMNS: readonly Column[] = [
  ...SIGHTING_COLUMNS,
  {
    name: "doppler_bandwidth_hz",
    label: "Doppler bandwidth",
    description: "Between the ground points half a beamwidth fore and aft. The PRF must exceed it.",
  },
  {
    name: "dwell_s",
    label: "Dwell time",
    description: "How long the target at the beam's centre stays within half a beamwidth of its squint.",
  },
  {
    name: "at_least_s",
    label: "At least",
    description: "A bound in its place, where the target is not seen to leave.",
  },
  {
    name: "target_bandwidth_hz",
    label: "Target's bandwidth",
    description: "What the target's own Doppler frequency sweeps during the dwell.",
  },
  { name: "azimuth_resolution_m", label: "Azimuth resolution", description: "From the whole dwell, in one look." },
  {
    name: "ground_range_resolution_m",
    label: "Ground-range resolution",
    description: "With `radar.bandwidth_hz`, on level ground.",
  },
  {
    name: "resolution_angle_deg",
    label: "Angle between resolutions",
    description:
      "On the ground, between the directions that range and azimuth resolve. An image needs it well above 0.",
  },
  {
    name: "footprint_m",
    label: "Footprint length",
    description: "Over the ground, from the aft edge to the fore edge.",
  },
  {
    name: "swath_m",
    label: "Swath",
    description: "With the antenna's `height_m`: over the ground, from the near edge to the far edge.",
  },
  { name: "near_range_m", label: "Near range", description: "The slant range of the swath's near edge." },
  { name: "far_range_m", label: "Far range", description: "That of its far edge." },
  { name: "flag", label: "Flag", text: true, description: "What qualifies the dwell and the azimuth resolution." },
  {
    name: "edge_flag",
    label: "Edges' flag",
    text: true,
    description: "What qualifies the bandwidth, the footprint, the swath and the ground-range resolution.",
  },
];
