export { unsteered } from "./unsteered.js";
