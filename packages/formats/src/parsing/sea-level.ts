import { degrees } from "@sardop/core";

/** The geoid's height above the ellipsoid in metres, at a latitude and a longitude in degrees. */
export type Undulation = (latitudeDeg: number, longitudeDeg: number) => number;

/** EGM96, to which GPS receivers and Google Earth refer their heights above sea level. */
export async function loadUndulation(): Promise<Undulation> {
  const { egm96, undulationOf } = await import("@sardop/terrain");
  const undulation = undulationOf(await egm96());
  return (latitude, longitude) => undulation(degrees(latitude), degrees(longitude));
}
