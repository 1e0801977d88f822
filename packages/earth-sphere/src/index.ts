export { MEAN_EARTH_RADIUS, sphere } from "./sphere.js";
