export { MAX_FILE_BYTES, decodeText } from "./text.js";
export { readMission } from "./read-mission.js";
