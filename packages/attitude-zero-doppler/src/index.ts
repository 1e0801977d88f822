export { yawSteering } from "./yaw-steering.js";
export { zeroDoppler } from "./zero-doppler.js";
