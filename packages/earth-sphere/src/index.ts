export { EARTH_MEAN_RADIUS, sphere } from "./sphere.js";
