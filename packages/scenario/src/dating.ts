// Brings the times of dated files onto the scenario's own clock.
import type { Epoch, MissionData, OrbitData, Product } from "@sardop/core";
import { elapsed, formatUtc, later } from "@sardop/frames";

export function describeTime(epoch: Epoch | undefined, t: number): string {
  return epoch ? shortUtc(later(epoch, t), 6) : `t = ${Number(t.toPrecision(12))} s`;
}

/** Without trailing zeros in the seconds. */
export function shortUtc(epoch: Epoch, decimals: number): string {
  return formatUtc(epoch, decimals).replace(/\.?0*Z$/, "Z");
}

export function orbitFrom(epoch: Epoch | undefined, data: MissionData): OrbitData {
  return { ...data.orbit, vectors: shifted(data.orbit.vectors, offset(epoch, data)) };
}

export function productFrom(epoch: Epoch | undefined, data: MissionData): Product | undefined {
  const { product } = data;
  const by = offset(epoch, data);
  return (
    product && {
      ...product,
      acquisition: { start: product.acquisition.start + by, stop: product.acquisition.stop + by },
      terrain: shifted(product.terrain, by),
      fmRates: shifted(product.fmRates, by),
      geolocationGrid: shifted(product.geolocationGrid, by),
    }
  );
}

function offset(epoch: Epoch | undefined, data: MissionData): number {
  return epoch && data.epoch ? elapsed(epoch, data.epoch) : 0;
}

function shifted<Entry extends { readonly t: number }>(entries: readonly Entry[], by: number): readonly Entry[] {
  return by === 0 ? entries : entries.map((entry) => ({ ...entry, t: entry.t + by }));
}
