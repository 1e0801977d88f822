// Makes a Node process say, as it ends, what it has used. A preloaded ES module would itself slow an idle Node's start.
const { process } = globalThis;
process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  process.stderr.write(`used ${maxRSS} kB, ${userCPUTime + systemCPUTime} us\n`);
});
