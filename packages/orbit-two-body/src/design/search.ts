// The size and the inclination at which a model's own motion repeats, or follows the Sun.
import { degrees, EARTH_EQUATORIAL_RADIUS, EARTH_GM, EARTH_ROTATION_RATE, InputError, toDegrees } from "@sardop/core";
import { FARTHEST_KM } from "../element-options.js";
import { orbitalPeriod } from "../elements.js";
import type { Pace } from "./pace.js";

export interface Cycle {
  readonly days: number;
  readonly revolutions: number;
}

/** Metres and radians. */
export interface Shape {
  readonly semiMajorAxis: number;
  readonly inclination: number;
}

/** With `repeat` the size is sought, and with `sunSynchronous` the inclination. What is not sought is given. */
export interface Request extends Shape {
  readonly eccentricity: number;
  readonly sunSynchronous: boolean;
  readonly repeat: Cycle | undefined;
  pace(shape: Shape, revolutions: number): Pace;
}

const TURN = 2 * Math.PI;
const SOLAR_DAY = 86_400;
/** rad/s, of a node that keeps its mean solar time: over the ground, and among the stars. */
const SUN_OVER_GROUND = -TURN / SOLAR_DAY;
const SUN_AMONG_STARS = EARTH_ROTATION_RATE + SUN_OVER_GROUND;
/** For the first guess and for advice alone. */
const J2 = 1.0826e-3;
/** Metres. No satellite lasts a day below this perigee. */
const LOWEST_PERIGEE = 150_000;
/** Closer to the equator, the node is too ill defined to follow. The pace hardly changes in that last degree. */
const LEAST_TILT = degrees(1);
/** Metres on the equator. The correction for a miss this small leaves a small part of it. */
const NEAR_ENOUGH = 10;
const MOST_CYCLES = 12;
const MOST_STEPS = 30;

/**
 * A whole cycle is costly to fly, and one revolution tells nearly the same. So the search runs on one revolution, and a
 * few whole cycles measure by how much its pace differs from theirs.
 */
export function search(request: Request): Shape {
  const { repeat, sunSynchronous } = request;
  let shape = firstGuess(request);
  if (sunSynchronous) requireTurningPlane(request, shape);
  const revolutions = repeat?.revolutions ?? Math.max(1, Math.round(SOLAR_DAY / orbitalPeriod(shape)));
  shape = settled(request, shape, { period: 0, nodeRate: 0 });
  for (let cycle = 0; cycle < MOST_CYCLES; cycle++) {
    const [whole, one] = [request.pace(shape, revolutions), request.pace(shape, 1)];
    shape = settled(request, shape, { period: whole.period - one.period, nodeRate: whole.nodeRate - one.nodeRate });
    const duration = whole.period * revolutions;
    const misses = [
      repeat ? whole.nodeRate * duration + TURN * repeat.days : 0,
      sunSynchronous ? (whole.nodeRate - SUN_OVER_GROUND) * duration : 0,
    ];
    if (Math.hypot(...misses) * EARTH_EQUATORIAL_RADIUS < NEAR_ENOUGH) return shape;
  }
  throw new InputError("was not met: under these forces, the search for the orbit does not settle.", {
    key: [repeat ? "repeat" : "sun_synchronous"],
    fix: "Try it without the forces that change the orbit fastest, such as strong drag.",
  });
}

/** Kepler's third law corrects the size, and the node's rate, which goes as cos i / a^3.5, the inclination. */
function settled(request: Request, start: Shape, offset: Pace): Shape {
  const { repeat, sunSynchronous } = request;
  let shape = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const one = request.pace(shape, 1);
    const [period, nodeRate] = [one.period + offset.period, one.nodeRate + offset.nodeRate];
    const day = -TURN / (sunSynchronous ? SUN_OVER_GROUND : nodeRate);
    const growth = repeat ? ((day * repeat.days) / repeat.revolutions / period) ** (2 / 3) : 1;
    const turning = SUN_AMONG_STARS / (nodeRate + EARTH_ROTATION_RATE);
    const wanted = {
      semiMajorAxis: shape.semiMajorAxis * growth,
      cosine: Math.cos(shape.inclination) * (sunSynchronous ? turning * growth ** 3.5 : 1),
    };
    const [last, next] = [shape, possible(request, wanted)];
    shape = next;
    if (Math.hypot(next.semiMajorAxis / last.semiMajorAxis - 1, next.inclination - last.inclination) < 1e-11) {
      requireReach(request, wanted, next);
      break;
    }
  }
  return shape;
}

interface Wanted {
  readonly semiMajorAxis: number;
  /** Of the inclination. It is below −1 where no plane turns fast enough. */
  readonly cosine: number;
}

function firstGuess(request: Request): Shape {
  const { repeat, eccentricity, sunSynchronous } = request;
  const period = repeat && (SOLAR_DAY * repeat.days) / repeat.revolutions;
  const semiMajorAxis = period ? Math.cbrt(EARTH_GM * (period / TURN) ** 2) : request.semiMajorAxis;
  const wanted = {
    semiMajorAxis,
    cosine: sunSynchronous ? sunCosine(semiMajorAxis, eccentricity) : Math.cos(request.inclination),
  };
  // So far beyond reach, the Earth's flattening turns the plane too little to measure.
  if (sunSynchronous && wanted.cosine < -20) refuseAsTooHigh(request, wanted);
  return possible(request, wanted);
}

/** To first order in the Earth's J2. */
function sunCosine(semiMajorAxis: number, eccentricity: number): number {
  const nearness = EARTH_EQUATORIAL_RADIUS / (semiMajorAxis * (1 - eccentricity ** 2));
  return -SUN_AMONG_STARS / (1.5 * J2 * nearness ** 2 * Math.sqrt(EARTH_GM / semiMajorAxis ** 3));
}

const lowestAxis = (eccentricity: number): number => (EARTH_EQUATORIAL_RADIUS + LOWEST_PERIGEE) / (1 - eccentricity);
const HIGHEST_AXIS = 1000 * (FARTHEST_KM - 1);
const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function possible({ repeat, eccentricity }: Request, { semiMajorAxis, cosine }: Wanted): Shape {
  return {
    semiMajorAxis: repeat ? within(semiMajorAxis, lowestAxis(eccentricity), HIGHEST_AXIS) : semiMajorAxis,
    inclination: within(Math.acos(within(cosine, -1, 1)), LEAST_TILT, Math.PI - LEAST_TILT),
  };
}

function requireTurningPlane(request: Request, shape: Shape): void {
  const cosine = sunCosine(shape.semiMajorAxis, request.eccentricity);
  const earths = (SUN_AMONG_STARS * Math.cos(shape.inclination)) / cosine;
  if ((request.pace(shape, 1).nodeRate + EARTH_ROTATION_RATE) / earths > 0.1) return;
  const instead =
    cosine > -1 ? `, or give inclination_deg: ${toDegrees(Math.acos(cosine)).toFixed(2)} in its place` : "";
  throw new InputError("needs the Earth's flattening to turn the orbit's plane, and this model lacks it.", {
    key: ["sun_synchronous"],
    fix: `Use a model with J2, such as kozai${instead}.`,
  });
}

/** The search has come to rest. If that is at a bound, it says what lies within the bound. */
function requireReach(request: Request, wanted: Wanted, reached: Shape): void {
  const { repeat, eccentricity, sunSynchronous } = request;
  if (sunSynchronous && wanted.cosine < -Math.cos(LEAST_TILT)) refuseAsTooHigh(request, wanted);
  if (!repeat || wanted.semiMajorAxis === reached.semiMajorAxis) return;
  const revolutions = repeat.revolutions * (wanted.semiMajorAxis / reached.semiMajorAxis) ** 1.5;
  const [where, possibility] =
    wanted.semiMajorAxis < reached.semiMajorAxis
      ? [`a perigee below ${LOWEST_PERIGEE / 1000} km`, `at most ${Math.floor(revolutions)}`]
      : [`an orbit beyond ${FARTHEST_KM} km`, `at least ${Math.ceil(revolutions)}`];
  throw new InputError(`is ${cycleOf(repeat)}, which needs ${where}.`, {
    key: ["repeat"],
    fix: `With an eccentricity of ${eccentricity}, that time holds ${possibility} revolutions.`,
  });
}

function refuseAsTooHigh({ repeat, eccentricity }: Request, { semiMajorAxis, cosine }: Wanted): never {
  const highest = semiMajorAxis * (Math.cos(LEAST_TILT) / -cosine) ** (2 / 7);
  const altitude = (axis: number): string => `${Math.floor((axis - EARTH_EQUATORIAL_RADIUS) / 1000)} km`;
  const fewest = repeat && Math.ceil(repeat.revolutions * (semiMajorAxis / highest) ** 1.5);
  const reach = `With an eccentricity of ${eccentricity}, that is possible up to about ${altitude(highest)}`;
  throw new InputError(
    `cannot be met at an altitude of ${altitude(semiMajorAxis)}${repeat ? `, for ${cycleOf(repeat)}` : ""}: no plane there turns as fast as the Sun.`,
    {
      key: ["sun_synchronous"],
      fix:
        highest < lowestAxis(eccentricity)
          ? `No orbit with an eccentricity of ${eccentricity} does. Lower it.`
          : `${reach}${fewest ? `, which is ${fewest} revolutions or more` : ""}.`,
    },
  );
}

function cycleOf({ days, revolutions }: Cycle): string {
  return `${revolutions} revolution${revolutions > 1 ? "s" : ""} in ${days} day${days > 1 ? "s" : ""}`;
}
