// The timing diagram: at each incidence, the PRFs at which a pulse or a nadir return falls on the echo.
import { echoDelay, highestPrf, nadirBand, nadirDelay, type PrfBand, transmitBand } from "@sardop/analysis";
import { degrees, toDegrees } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { describeTime, type Mission } from "@sardop/mission";
import type { Panel, Region, RegionPanel } from "@sardop/panels";
import { told } from "../sampling/findings.js";
import type { Search } from "./table.js";

const NAMES = {
  clear: "Window",
  transmit: "Transmit",
  nadir: "Nadir return",
  overlapped: "Window with nadir echo",
  bandwidth: "Doppler bandwidth",
};
/** More bands than this cannot be told apart. */
const MOST_RANKS = 32;
/** Degrees: how far the diagram reaches beyond the swath, the incidences between which it stays, and a window's least height. */
const INCIDENCE = { margin: 10, least: 1, most: 85, thinnest: 0.6 };
const LEVELS = 41;
/** More windows than this are drawn by every so many. */
const MOST_DRAWN = 2000;

/** For each swath the diagram, and where that shows only some of the ranks, the widths of all the windows. */
export function prfPanels(searches: readonly Search[], mission: Mission): Panel[] {
  return searches.flatMap((search) => {
    const { echoes, pulse, bounds, windows, bandwidth = 0 } = search;
    const top = bounds.max ?? 1.1 * Math.max(windows.at(-1)?.max ?? highestPrf(echoes, pulse), bandwidth);
    const all = { min: bounds.min ?? 0, max: Math.max(top, 1.1 * (bounds.min ?? 0)) };
    const width = MOST_RANKS / echoes.near;
    if (all.max - all.min <= width) return [diagram(search, all, mission)];
    // The first PRFs that sample the beam are those that a designer wants.
    const wanted = bandwidth > 0 ? bandwidth - width / 6 : (all.min + (windows.at(-1)?.max ?? all.max) - width) / 2;
    const min = Math.max(all.min, Math.min(wanted, all.max - width));
    mission.note(
      `The timing diagram draws the ${MOST_RANKS} ranks from ${told(min, 4)} to ${told(min + width, 4)} Hz. --from-hz and --to-hz choose others.`,
    );
    return [diagram(search, { min, max: min + width }, mission), ...(windows.length > 0 ? [widths(search)] : [])];
  });
}

/** The bands are those of one instant over level ground. The windows hold at all the times, so they are narrower than the gaps. */
function diagram(search: Search, prfs: PrfBand, mission: Mission): RegionPanel {
  const { name, pulse, shown, windows, bandwidth } = search;
  const radar = createRadar({ ...search.radar.setup, terrain: undefined });
  const [near, far] = [shown.least, shown.most].map(toDegrees);
  const [low, high] = [
    Math.min(near, Math.max(INCIDENCE.least, near - INCIDENCE.margin)),
    Math.max(far, Math.min(INCIDENCE.most, far + INCIDENCE.margin)),
  ];
  const squint = degrees(mission.scenario.aim?.squint_deg ?? 0);
  const levels = Array.from({ length: LEVELS }, (_, k) => low + ((high - low) * k) / (LEVELS - 1)).flatMap((y) => {
    const seen = radar.observe(shown.t, { incidence: degrees(y), height: shown.height, squint }, { order: 1 });
    return seen.status === "ok" ? { y, delay: echoDelay(seen) } : [];
  });
  const within = (x: number): number => Math.max(prfs.min, Math.min(prfs.max, x));
  const isSeen = ({ edges }: Region): boolean => edges.some(({ x, x2 }) => x2 > x);

  const bands = (curve: string, band: typeof transmitBand, origin: number): Region[] => {
    const delays = levels.map(({ delay }) => delay - origin);
    const first = Math.max(0, Math.floor(prfs.min * (Math.min(...delays) - pulse.length)) - 1);
    const count = Math.ceil(prfs.max * (Math.max(...delays) + pulse.length)) + 2 - first;
    // Beyond some hundreds, the bands would only be a wash.
    return Array.from({ length: count > 20 * MOST_RANKS ? 0 : Math.max(0, count) }, (_, index) => ({
      curve,
      edges: levels.map(({ y }, level) => {
        const { min, max } = band(first + index, { near: delays[level], far: delays[level] }, pulse);
        // Cut beyond the axis, so that the frame crops a band without bending it.
        return { y, x: Math.min(min, 2 * prfs.max), x2: Math.min(max, 2 * prfs.max) };
      }),
    })).filter(({ edges }) => edges.some(({ x, x2 }) => x2 > prfs.min && x < prfs.max));
  };
  const box = (curve: string, x: number, x2: number, heights: readonly number[]): Region => ({
    curve,
    solid: true,
    edges: heights.map((y) => ({ y, x: within(x), x2: within(x2) })),
  });
  const pad = Math.max(0, INCIDENCE.thinnest - (far - near)) / 2;
  const boxes = (overlapped: boolean): Region[] =>
    windows
      .filter(({ nadirEcho }) => nadirEcho === overlapped)
      .map(({ min, max }) => box(overlapped ? NAMES.overlapped : NAMES.clear, min, max, [near - pad, far + pad]))
      .filter(isSeen);

  return {
    kind: "regions",
    x: name === undefined ? "PRF (Hz)" : `PRF of ${name} (Hz)`,
    y: "Incidence (°)",
    caption:
      mission.times.count > 1
        ? `Bands at ${describeTime(mission.epoch, Math.round(shown.t))}; windows for all times`
        : undefined,
    across: [prfs.min, prfs.max],
    domain: [low, high],
    regions: [
      ...boxes(false),
      ...bands(NAMES.transmit, transmitBand, 0),
      ...bands(NAMES.nadir, nadirBand, nadirDelay(search.radar, shown.t, mission.scenario.aim?.height_m)),
      ...boxes(true),
    ],
    rule:
      bandwidth !== undefined && within(bandwidth) === bandwidth ? { x: bandwidth, label: NAMES.bandwidth } : undefined,
  };
}

function widths({ windows }: Search): Panel {
  const every = Math.ceil(windows.length / MOST_DRAWN);
  const points = windows
    .filter((_, index) => index % every === 0)
    .map(({ min, max, nadirEcho }) => ({
      x: (min + max) / 2,
      y: max - min,
      curve: nadirEcho ? NAMES.overlapped : NAMES.clear,
    }));
  return { kind: "lines", x: "PRF (Hz)", y: "Width of each window (Hz)", style: "points", points };
}
