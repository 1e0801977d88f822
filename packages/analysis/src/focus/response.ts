// Measures a compressed point target between its samples.

/** Lags and widths are in samples, and powers in the units of the correlation squared. */
export interface Response {
  readonly peakPower: number;
  readonly peakLag: number;
  /** Between the outermost points at half the peak's power. */
  readonly width: number;
  /** The highest sidelobe over the peak. The main lobe ends at the first minimum on each side. */
  readonly peakSidelobe: number;
  /** All the energy outside the main lobe, over that inside. */
  readonly integratedSidelobes: number;
  power(lag: number): number;
}

/** The sampling rate must be this many times the bandwidth, which the interpolator needs as its transition band. */
export const OVERSAMPLING = 1.25;

/** Points between two samples. */
const FINE = 32;
/** Taps on each side. With this window they leave an error near −100 dB. */
const TAPS = 24;
const WINDOW = [0.3635819, 0.4891775, 0.1365995, 0.0106411];
/** A lobe's nearest sample has at least this share of its power. */
const LEAST_SAMPLED = 0.4;

/** A sinc under Nuttall's window, for each fraction of a sample. */
const KERNELS = Array.from({ length: FINE }, (_, fraction) => {
  const taps = Float64Array.from({ length: 2 * TAPS }, (_unused, tap) => {
    const x = Math.PI * (tap - TAPS + 1 - fraction / FINE);
    return (x === 0 ? 1 : Math.sin(x) / x) * WINDOW.reduce((sum, term, k) => sum + term * Math.cos((k * x) / TAPS), 0);
  });
  // Unequal gains would put a ripple on a densely sampled lobe, and its dips would pass for nulls.
  const gain = taps.reduce((sum, tap) => sum + tap);
  return taps.map((tap) => tap / gain);
});

/** `correlation` is circular and at baseband. Its peak and sidelobes are sought within `reach` samples of lag 0. */
export function measureResponse(correlation: Float64Array, reach: number): Response {
  const wrap = correlation.length - 1;
  const sampled = (lag: number): number => correlation[(2 * lag) & wrap] ** 2 + correlation[(2 * lag + 1) & wrap] ** 2;
  const fine = (point: number): number => {
    const lag = Math.floor(point / FINE);
    const kernel = KERNELS[point - lag * FINE];
    let real = 0;
    let imaginary = 0;
    for (let tap = 0; tap < kernel.length; tap++) {
      const at = (2 * (lag - TAPS + 1 + tap)) & wrap;
      real += kernel[tap] * correlation[at];
      imaginary += kernel[tap] * correlation[at + 1];
    }
    return real ** 2 + imaginary ** 2;
  };
  const walk = (point: number, side: number, further: (here: number, next: number) => boolean): number => {
    while (Math.abs(point) < (reach + 1) * FINE && further(fine(point), fine(point + side))) point += side;
    return point;
  };

  /** The top of the highest lobe whose samples pass the test. */
  const highest = (counts: (lag: number) => boolean): { point: number; power: number } => {
    let most = 0;
    for (let lag = -reach; lag <= reach; lag++) if (counts(lag)) most = Math.max(most, sampled(lag));
    let best = { point: 0, power: 0 };
    for (let lag = -reach; lag <= reach; lag++) {
      const power = sampled(lag);
      if (!counts(lag) || power < LEAST_SAMPLED * most) continue;
      // Where samples are dense, only a lobe's highest one needs to climb.
      if (Math.max(sampled(lag - 1), sampled(lag + 1)) > power && counts(lag - 1) && counts(lag + 1)) continue;
      const point = [-1, 1].reduce((from, side) => walk(from, side, (here, next) => next > here), lag * FINE);
      if (fine(point) > best.power) best = { point, power: fine(point) };
    }
    return best;
  };

  /** The parabola's extreme through a point and its neighbours. */
  const vertex = (point: number): { shift: number; power: number } => {
    const [before, at, after] = [point - 1, point, point + 1].map(fine);
    const shift = Math.max(-0.5, Math.min(0.5, (before - after) / (2 * (before - 2 * at + after)) || 0));
    return { shift, power: at - ((before - after) * shift) / 4 };
  };

  const top = highest(() => true).point;
  const { shift, power: peakPower } = vertex(top);

  const [first, last] = [-1, 1].map((side) => walk(top, side, (here, next) => next < here));
  // Each end point counts only up to the minimum itself.
  let mainEnergy = -(fine(first) * (0.5 + vertex(first).shift) + fine(last) * (0.5 - vertex(last).shift)) / FINE;
  let energy = 0;
  for (let point = first; point <= last; point++) mainEnergy += fine(point) / FINE;
  for (const part of correlation) energy += part ** 2;

  const halfPowerEdge = (side: number): number => {
    let lag = side * reach;
    while (sampled(lag) < (LEAST_SAMPLED * peakPower) / 2) lag -= side;
    const outside = walk((lag + side) * FINE, -side, (_, next) => next < peakPower / 2);
    const [low, high] = [fine(outside), fine(outside - side)];
    return (outside - (side * (peakPower / 2 - low)) / (high - low)) / FINE;
  };

  return {
    peakPower,
    peakLag: (top + shift) / FINE,
    width: halfPowerEdge(1) - halfPowerEdge(-1),
    peakSidelobe: highest((lag) => lag * FINE < first || lag * FINE > last).power / peakPower,
    integratedSidelobes: energy / mainEnergy - 1,
    power: (lag) => fine(Math.round(lag * FINE)),
  };
}
