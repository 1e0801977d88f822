import {
  EARTH_ROTATION_RATE,
  type EarthModel,
  type Effect,
  type Geodetic,
  geodeticNormal,
  type LegState,
  type Motion,
  series,
  type SeriesVec3,
  vector,
} from "@sardop/core";
import {
  areVectors,
  atAny,
  derivativesProblem,
  instantsIn,
  problemsOf,
  repeatable,
  short,
  type Trial,
} from "./trial.js";

export interface EffectTrial extends Trial {
  /** Metres. Default 0.24. */
  readonly wavelength?: number;
  /** Default: a few places from 70° south to 70° north. */
  readonly targets?: readonly Geodetic[];
}

const PLACES: readonly Geodetic[] = [0.55, -0.3, 1.2, -1.2].map((latitude, k) => ({
  latitude,
  longitude: 1.8 - 1.3 * k,
  height: 400 * k,
}));
/** Radians from the vertical. A search follows a satellite below the horizon, and a receiver's site may lie there. */
const ZENITHS = { inView: [0.6, 0.1, 1.2], set: [1.7, 2.8] };
/** The far end's distance, and the rad/s at which it crosses the sky. */
const [RANGE, RATE] = [2e6, 2e-3];
/** Metres. No air delays, and no ground moves, by more. */
const LARGEST = 100e3;

interface Question {
  readonly t: number;
  readonly target: Geodetic;
  readonly zenith: number;
}

/** What is wrong with an effect, as sentences. None if it conforms. It is tried on legs whose far end crosses the sky. */
export function verifyEffect(effect: Effect, earth: EarthModel, trial: EffectTrial = {}): string[] {
  if (!effect.delay && !effect.displacement) return ["It has neither a delay nor a displacement method."];
  const { interval, order = 4, wavelength = 0.24, targets = PLACES } = trial;
  const questions = (zeniths: readonly number[]): Question[] =>
    instantsIn([interval]).map((t, k) => ({
      t,
      target: targets[k % targets.length],
      zenith: zeniths[k % zeniths.length],
    }));
  const inView = questions(ZENITHS.inView);

  const legAt = ({ t: start, target, zenith }: Question, t = start, terms = order): LegState => {
    const up = geodeticNormal(target);
    const level = vector.unit(vector.cross([0.3, 0.4, 1], up));
    const [sin, cos] = series.sinCos(series.linear(zenith + RATE * (t - start), RATE, terms));
    const lineOfSight = series.vector((axis) => series.combine([RANGE * up[axis], RANGE * level[axis]], [cos, sin]));
    return { t, order: terms, target, position: earth.toCartesian(target), wavelength, lineOfSight, cosZenith: cos };
  };
  /** Each method's answer as a vector of series: a delay's phase and group stand as two components. */
  const methods: [name: string, ask: (leg: LegState) => SeriesVec3][] = [];
  const { delay, displacement } = {
    delay: effect.delay?.bind(effect),
    displacement: effect.displacement?.bind(effect),
  };
  if (displacement) methods.push(["displacement", displacement]);
  if (delay) {
    methods.push([
      "delay",
      (leg) => {
        const { phase, group = phase } = delay(leg);
        return [phase, group, series.constant(0, leg.order)];
      },
    ]);
  }

  return methods.flatMap(([name, ask]) => {
    const motionOf = (leg: LegState): Motion => series.toMotion(ask(leg)).slice(0, leg.order + 1);
    const finite = (question: Question): string | false =>
      [order, 0].some((terms) => !areVectors(motionOf(legAt(question, question.t, terms)), terms + 1)) &&
      `Its ${name} is no finite series of order + 1 terms at t = ${short(question.t)} s, ${short(question.zenith)} rad from the vertical.`;
    const basic = problemsOf([atAny([...inView, ...questions(ZENITHS.set)], finite)]);
    if (basic.length > 0) return basic;
    return problemsOf([
      repeatable(inView, (question) => ask(legAt(question))),
      atAny(inView, (question) => {
        const leg = legAt(question);
        const before = JSON.stringify(leg);
        const size = vector.norm(motionOf(leg)[0]);
        if (JSON.stringify(leg) !== before) return `Its ${name} changes the state that it is given.`;
        if (size > LARGEST) return `Its ${name} is ${short(size)} m. It must give only the change, in metres.`;
        const scales = { size, rate: name === "delay" ? RATE / 10 : EARTH_ROTATION_RATE, room: 1 };
        const problem = derivativesProblem((t) => motionOf(legAt(question, t)), question.t, scales);
        return problem && `${problem.slice(0, -1)}, in its ${name}.`;
      }),
    ]);
  });
}
