/** WGS84 gravitational parameter μ, m³/s². */
export const EARTH_GM = 3.986004418e14;

/** WGS84 rotation rate ω, rad/s. */
export const EARTH_ROTATION_RATE = 7.292115e-5;

/** WGS84 semi-major axis, m. Orbit altitudes count from it, whatever the Earth model. */
export const EARTH_EQUATORIAL_RADIUS = 6378137;

/** m/s. */
export const SPEED_OF_LIGHT = 299792458;
