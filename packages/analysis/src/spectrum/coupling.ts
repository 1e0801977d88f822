// The two-dimensional spectrum, in powers of the range frequency. At the carrier s·f₀ its phase is −2π(H(η, s) + f·η) at
// the stationary η, with H = s·P/λ in cycles. ∂H/∂s is G/λ, for the group path G, so the linear term is the range
// migration, and the next two couple range to azimuth. Where P is the same at every frequency, that is s·Φ(f/s).
import { type Series, series, SPEED_OF_LIGHT } from "@sardop/core";
import { type Observed, type Radar, twoWayPath } from "@sardop/doppler";
import { offsetsAcross } from "../aperture/aperture.js";
import { rangeHistory } from "../aperture/range-history.js";
import { compose } from "./reversion.js";
import type { AzimuthSpectrum } from "./spectrum.js";

/** Each is a series, in time or in frequency. The phases are those at the edge of the pulse's band, in radians. */
export interface RangeTerms {
  /** Half the group path, in metres. */
  readonly range: Series;
  /** The term in the square of the range frequency, which secondary range compression removes. */
  readonly quadratic: Series;
  /** The term in its cube. */
  readonly cubic: Series;
}

/** How large those terms get within an aperture: the metres over which the range moves, and the largest phases. */
export interface RangeTermSizes {
  readonly migration: number;
  readonly quadratic: number;
  readonly cubic: number;
}

export type SeenTarget = Pick<Observed, "target" | "position">;

/** The share of the carrier by which it is moved to find how an effect depends on frequency. */
const DETUNING = 1e-3;

/** As series in time about `t`, for a pulse's bandwidth in hertz. Each has the terms that `order` derivatives of the path fix. */
export function rangeTermsAt(
  { setup }: Radar,
  t: number,
  seen: SeenTarget,
  bandwidth: number,
  order: number,
): RangeTerms {
  const { derivative, divide, multiply, scale } = series;
  const { wavelength, effects = [] } = setup;
  const pathAt = (s: number): { phase: Series; group: Series } => {
    const { phase, group } = twoWayPath({ ...setup, wavelength: wavelength / s }, t, seen.target, order, seen.position);
    return { phase: series.fromDerivatives(phase), group: series.fromDerivatives(group) };
  };
  const { phase, group } = pathAt(1);
  const [below, above] = [-1, 1].map((side) => (effects.length > 0 ? pathAt(1 + side * DETUNING).group : group));
  // λ times the partial derivatives of H, named by their variables: t stands for η.
  const ss = scale(series.subtract(above, below), 1 / (2 * DETUNING));
  const sss = scale(series.subtract(series.subtract(above, group), series.subtract(group, below)), DETUNING ** -2);
  const [st, tt] = [derivative(group), derivative(derivative(phase))];
  // How the stationary point moves with s.
  const drift = scale(divide(st, tt), -1);
  const second = series.add(ss, multiply(st, drift));
  const third = [sss, scale(derivative(ss), 3), scale(derivative(st), 3), derivative(tt)].reduceRight((sum, term) =>
    series.add(term, multiply(sum, drift)),
  );
  const edge = (bandwidth * wavelength) / (2 * SPEED_OF_LIGHT);
  const perMetre = (-2 * Math.PI) / wavelength;
  return {
    range: scale(group, 1 / 2),
    quadratic: scale(second, (perMetre * edge ** 2) / 2),
    cubic: scale(third, (perMetre * edge ** 3) / 6),
  };
}

/** The same in powers of f − f_dc, from those at the instant of a spectrum. */
export function inFrequency({ range, quadratic, cubic }: RangeTerms, { offset }: AzimuthSpectrum): RangeTerms {
  return { range: compose(range, offset), quadratic: compose(quadratic, offset), cubic: compose(cubic, offset) };
}

/** From the true path over an aperture for which `hasSpectrum` holds. */
export function rangeTermsOver(
  radar: Radar,
  t: number,
  seen: SeenTarget,
  bandwidth: number,
  length: number,
): RangeTermSizes {
  const offsets = offsetsAcross(rangeHistory(radar, t, seen), length);
  const terms = offsets.map((offset) => rangeTermsAt(radar, t + offset, seen, bandwidth, 3));
  const step = offsets[1] - offsets[0];
  // The range may turn between two offsets, at the vertex of the nearer one's parabola.
  const ranges = terms.flatMap(({ range }, k) => {
    const vertex = -range[1] / (2 * range[2]);
    const isWithin = Math.abs(vertex) <= step && Math.abs(offsets[k] + vertex) <= length / 2;
    return isWithin ? [range[0], series.valueAt(range, vertex)] : [range[0]];
  });
  const largest = (name: "quadratic" | "cubic"): number => Math.max(...terms.map((each) => Math.abs(each[name][0])));
  return {
    migration: Math.max(...ranges) - Math.min(...ranges),
    quadratic: largest("quadratic"),
    cubic: largest("cubic"),
  };
}
