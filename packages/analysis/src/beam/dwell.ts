// How long the target at a beam's centre stays in the beam, as the attitude law turns it.
import { findRoot, isInputError, wrapAngle } from "@sardop/core";
import { crest, MAX_APERTURE } from "../aperture/aperture.js";
import { type RangeHistory, rangeHistory } from "../aperture/range-history.js";
import { anglesTo, type BeamAngles, type BeamCentre } from "./antenna.js";

/**
 * Why a target was not followed to the beam's edge: it stays in the beam until it sets or for half a day, the orbit's
 * data end, or the attitude ends or jumps.
 */
export type DwellLimit = "never-leaves" | "orbit-ends" | "steering-breaks";

export interface Dwell {
  /** Seconds from the beam's instant at which the target enters and leaves. With a `limit`, it is in the beam at least so long. */
  readonly enters: number;
  readonly leaves: number;
  readonly limit?: DwellLimit;
  /** Whether the footprint comes to a stand over the target and turns back. */
  readonly turnsBack: boolean;
  /** The farthest that the target strays from the beam's centre in elevation meanwhile, in radians. */
  readonly elevationDrift: number;
}

/** The target's angles from the beam's centre, some seconds away. */
interface Sight extends BeamAngles {
  readonly away: number;
}

/** Shares of the geometry's time scale. */
const STEP = { first: 1e-3, least: 1e-9, most: 0.05 };
/** What one step may change: a share of the beamwidth in squint, and radians of elevation, which a swing in yaw changes. */
const CHANGE = { squint: 0.25, elevation: 0.02 };
/** A share of the beamwidth below which a change of squint is only rounding. */
const STILL = 1e-7;

/** The stretch around the beam's instant in which its centre's target is within half a beamwidth of its squint. */
export function dwellIn(beam: BeamCentre, beamwidth: number): Dwell {
  const history = rangeHistory(beam.radar, beam.t, beam.seen);
  const [before, after] = [-1, 1].map((side) => follow(beam, history, side, beamwidth));
  const sights = [...before.sights.toReversed(), ...after.sights];
  const changes = sights.slice(1).map(({ squint }, k) => (squint - sights[k].squint) / beamwidth);
  return {
    enters: -sights[0].away,
    leaves: sights[sights.length - 1].away,
    limit: before.limit ?? after.limit,
    turnsBack: changes.some((change) => change > STILL) && changes.some((change) => change < -STILL),
    elevationDrift: sights.reduce((most, { elevation }) => Math.max(most, Math.abs(elevation)), 0),
  };
}

/** Steps forward or back in time, as fast as the steering allows, and ends on the beam's edge. */
function follow(
  beam: BeamCentre,
  history: RangeHistory,
  side: number,
  beamwidth: number,
): { sights: Sight[]; limit?: DwellLimit } {
  const { timeScale, covered } = history;
  const sightAt = (away: number): Sight => sightOf(beam, side, away);
  const excess = (away: number): number => Math.abs(sightAt(away).squint) - beamwidth / 2;
  const visibility = (away: number): number => history.visibility(side * away);
  const sights: Sight[] = [{ away: 0, elevation: 0, squint: 0 }];
  const toEdge = (from: number, to: number): { sights: Sight[] } => ({
    sights: [...sights.filter(({ away }) => away <= from), sightAt(findRoot(excess, from, to, 1e-10 * to))],
  });
  let end = Math.min(covered, MAX_APERTURE / 2);
  let limit: DwellLimit = end === covered ? "orbit-ends" : "never-leaves";

  for (let step = STEP.first * timeScale, last = sights[0]; last.away < end;) {
    let away = Math.min(end, last.away + step);
    if (visibility(away) < 0) {
      away = end = visibility(last.away) > 0 ? findRoot(visibility, last.away, away, 1e-9 * away) : last.away;
      limit = "never-leaves";
    }
    const next = sightAt(away);
    const isSmall =
      Math.abs(next.squint - last.squint) <= CHANGE.squint * beamwidth &&
      Math.abs(wrapAngle(next.elevation - last.elevation)) <= CHANGE.elevation;
    if (!isSmall) {
      step /= 4;
      if (step < STEP.least * timeScale) return { sights, limit: "steering-breaks" };
      continue;
    }
    if (Math.abs(next.squint) >= beamwidth / 2) return toEdge(last.away, away);
    // The target may leave briefly between two steps.
    const earlier = sights.at(-2);
    const size = Math.abs(last.squint);
    if (
      earlier &&
      size > CHANGE.squint * beamwidth &&
      size > Math.abs(earlier.squint) &&
      size >= Math.abs(next.squint)
    ) {
      const top = crest(excess, earlier.away, away);
      if (excess(top) >= 0) return toEdge(earlier.away, top);
    }
    sights.push((last = next));
    step = Math.min(2 * step, STEP.most * timeScale);
  }
  return { sights, limit };
}

/** Its angles are NaN where there is no attitude. */
function sightOf({ radar, t, seen, elevation, squint }: BeamCentre, side: number, away: number): Sight {
  let angles: BeamAngles | undefined;
  try {
    angles = anglesTo(radar, t + side * away, seen.position);
  } catch (error) {
    // A recorded attitude refuses the times beyond its ends and in its gaps.
    if (!(isInputError(error) && radar.setup.attitude.span)) throw error;
  }
  return {
    away,
    elevation: wrapAngle((angles?.elevation ?? NaN) - elevation),
    squint: (angles?.squint ?? NaN) - squint,
  };
}
