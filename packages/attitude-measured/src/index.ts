export { measuredAttitude } from "./measured.js";
