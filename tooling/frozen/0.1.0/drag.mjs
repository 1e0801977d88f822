import { definePlugin, EARTH_EQUATORIAL_RADIUS, EARTH_ROTATION_RATE, series, spinAxis, vector } from "@sardop/core";

const { combine, dot, exp, multiply, offset, scale, sqrt } = series;

export default definePlugin({
  kind: "force",
  name: "drag",
  description: "Drag in an exponential atmosphere over a sphere.",
  options: {
    properties: {
      ballistic_m2_kg: { type: "number", minimum: 0, description: "Drag coefficient × area / mass." },
      density_kg_m3: { type: "number", minimum: 0, default: 7e-13, description: "At the base height." },
      base_height_km: { type: "number", default: 500 },
      scale_height_km: { type: "number", exclusiveMinimum: 0, default: 64 },
    },
    required: ["ballistic_m2_kg"],
  },
  create({ ballistic_m2_kg, density_kg_m3, base_height_km, scale_height_km }, { rotation }) {
    const spin = vector.scale(spinAxis(rotation, 0), EARTH_ROTATION_RATE);
    return {
      acceleration({ position, velocity }) {
        // v − ω × r
        const airspeed = series.vector((axis) => {
          const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
          return combine([1, -spin[j], spin[k]], [velocity[axis], position[k], position[j]]);
        });
        const aboveBase = offset(sqrt(dot(position, position)), -EARTH_EQUATORIAL_RADIUS - 1000 * base_height_km);
        const density = scale(exp(scale(aboveBase, -1 / (1000 * scale_height_km))), density_kg_m3);
        const factor = scale(multiply(density, sqrt(dot(airspeed, airspeed))), -0.5 * ballistic_m2_kg);
        return series.vector((axis) => multiply(factor, airspeed[axis]));
      },
    };
  },
});
