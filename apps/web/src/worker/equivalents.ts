import { EARTH_EQUATORIAL_RADIUS, SPEED_OF_LIGHT } from "@sardop/core";
import type { Mission, Row } from "@sardop/scenario";
import type { Keys } from "../protocol.js";

const tidy = (value: unknown): number | undefined =>
  typeof value === "number" && Number.isFinite(value) ? Number(value.toPrecision(12)) : undefined;

/** What a field starts from when a person picks another form of a key. An aim is taken where its beam first lands. */
export function equivalentsOf({ scenario: { orbit, radar } }: Mission, rows: readonly Row[]): Keys {
  const equatorial = EARTH_EQUATORIAL_RADIUS / 1000;
  const row = rows.find(({ status }) => status === "ok");
  const [lat_deg, lon_deg] = [tidy(row?.lat_deg), tidy(row?.lon_deg)];
  return {
    "orbit.altitude_km": tidy(Number(orbit.semi_major_axis_km) - equatorial),
    "orbit.semi_major_axis_km": tidy(Number(orbit.altitude_km) + equatorial),
    "radar.wavelength_m": tidy(SPEED_OF_LIGHT / Number(radar?.frequency_hz)),
    "radar.frequency_hz": tidy(SPEED_OF_LIGHT / Number(radar?.wavelength_m)),
    "aim.elevation_deg": tidy(row?.elevation_deg),
    "aim.incidence_deg": tidy(row?.incidence_deg),
    "aim.slant_range_m": tidy(row?.slant_range_m),
    "receiver.site": row && { lat_deg, lon_deg },
    "receiver.orbit": orbit,
    "aim.targets": row && [{ lat_deg, lon_deg, height_m: row.height_m }],
  };
}
