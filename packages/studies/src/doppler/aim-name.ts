import type { Mission } from "@sardop/mission";
import { describeColumn } from "@sardop/table";
import { aimColumn } from "../drawing/swath.js";
import { AIM_COLUMNS } from "../sampling/columns.js";

/** Of a mission with one aim, in running text. */
export function aimName(mission: Mission): string {
  const { aim = {} } = mission.scenario;
  const target = aim.targets?.[0];
  if (target) return `${target.lat_deg}° N, ${target.lon_deg}° E`;
  const { name, label, unit } = describeColumn(aimColumn(mission), AIM_COLUMNS);
  return `${label.toLowerCase()} ${Number(Number(Reflect.get(aim, name)).toPrecision(8))}${unit === "°" ? "" : " "}${unit}`;
}
