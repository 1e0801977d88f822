/** An angle written in degrees, as the radians that every library function takes. */
export function degrees(angle: number): number {
  return (angle / 180) * Math.PI;
}

export function toDegrees(radians: number): number {
  return (radians / Math.PI) * 180;
}

/** The same direction in (−π, π]. */
export function wrapAngle(radians: number): number {
  const wrapped = radians % (2 * Math.PI);
  if (wrapped > Math.PI) return wrapped - 2 * Math.PI;
  return wrapped <= -Math.PI ? wrapped + 2 * Math.PI : wrapped;
}
