import { InputError, type Motion, series, type Vec3, vector } from "@sardop/core";

export const MAX_ORDER = 12;

/** The paper's four parameters. */
export const DEFAULT_ORDER = 4;

export function requireOrder(order: number): void {
  if (Number.isInteger(order) && order >= 1 && order <= MAX_ORDER) return;
  throw new InputError(`is ${order}.`, { key: ["order"], fix: `Give a whole number from 1 to ${MAX_ORDER}.` });
}

/** [R, R′, R″, …] from the satellite's Earth-fixed motion to a fixed point: Eqs. 30–35 of Zhao et al., to any order. */
export function rangeDerivatives([position, ...derivatives]: Motion, target: Vec3): number[] {
  const offset = series.fromMotion([vector.subtract(position, target), ...derivatives]);
  return series.toDerivatives(series.sqrt(series.dot(offset, offset)));
}
