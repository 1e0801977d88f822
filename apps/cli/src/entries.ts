// What the one script offers to the files that start it.
export { main } from "./main.js";
export { work } from "./threads/worker.js";
