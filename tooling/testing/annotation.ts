// A small Sentinel-1 annotation of an invented scene, whose every value follows from school geometry: a circular
// orbit in the equator's plane, and targets on its meridian, which is its zero-Doppler plane.
const [MU, SPIN, A, FLATTENING, LIGHT] = [3.986004418e14, 7.292115e-5, 6378137, 1 / 298.257223563, 299792458];
const RADIUS = 7_071_000;
const RATE = Math.sqrt(MU / RADIUS ** 3) - SPIN;
export const FREQUENCY = 5.405e9;
const HEIGHT = 250;

const stamp = (t) => new Date(Date.UTC(2024, 11, 31, 23, 59, 0) + 1000 * t).toISOString().replace("Z", "000");
const tag = (name, content) =>
  typeof content === "object"
    ? `<${name}>\n${[content]
        .flat()
        .map((part) =>
          Object.entries(part)
            .map(([key, value]) => tag(key, value))
            .join(""),
        )
        .join("")}</${name}>\n`
    : `<${name}>${content}</${name}>\n`;

/** Range and FM rate from R² = r² + ρ² + z² − 2·r·ρ·cos(Ωt), with ρ the target's distance from the axis. */
export function target(latitudeDeg) {
  const latitude = (latitudeDeg * Math.PI) / 180;
  const normal = A / Math.sqrt(1 - FLATTENING * (2 - FLATTENING) * Math.sin(latitude) ** 2);
  const rho = (normal + HEIGHT) * Math.cos(latitude);
  const range = Math.hypot(RADIUS - rho, (normal * (1 - FLATTENING) ** 2 + HEIGHT) * Math.sin(latitude));
  return { range, time: (2 * range) / LIGHT, fmRate: (-2 * FREQUENCY * RADIUS * rho * RATE ** 2) / (LIGHT * range) };
}

export function annotation({ fmRateScale = 1, longitudeSlip = 0 } = {}) {
  const latitudes = [-4, -4.25, -4.5];
  const [near, middle, far] = latitudes.map(target);
  const slope = (a, b) => (b.fmRate - a.fmRate) / (b.time - a.time);
  const curve = (slope(middle, far) - slope(near, middle)) / (far.time - near.time);
  const polynomial = [near.fmRate, slope(near, middle) - curve * (middle.time - near.time), curve];
  const orbit = (t) => {
    const [x, y] = [RADIUS * Math.cos(RATE * t), RADIUS * Math.sin(RATE * t)];
    const velocity = { x: -RATE * y, y: RATE * x, z: 0 };
    return { orbit: { time: stamp(t), frame: "Earth Fixed", position: { x, y, z: 0 }, velocity } };
  };
  const gridPoint = (t, latitude) => ({
    geolocationGridPoint: {
      azimuthTime: stamp(t),
      slantRangeTime: target(latitude).time,
      latitude,
      longitude: (RATE * t * 180) / Math.PI + longitudeSlip,
      height: HEIGHT,
    },
  });
  const azimuthFmRatePolynomial = polynomial.map((term) => term * fmRateScale).join(" ");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("product", {
    adsHeader: { missionId: "S1X", productType: "SLC", swath: "S3", startTime: stamp(55), stopTime: stamp(85) },
    generalAnnotation: {
      productInformation: { radarFrequency: FREQUENCY },
      orbitList: Array.from({ length: 15 }, (_, index) => orbit(10 * index)),
      terrainHeightList: { terrainHeight: { azimuthTime: stamp(60), value: HEIGHT } },
      azimuthFmRateList: { azimuthFmRate: { azimuthTime: stamp(70), t0: near.time, azimuthFmRatePolynomial } },
    },
    geolocationGrid: {
      geolocationGridPointList: [55, 85].flatMap((t) => latitudes.map((latitude) => gridPoint(t, latitude))),
    },
  })}`;
}
