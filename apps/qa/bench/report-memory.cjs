// Preloaded into a measured process: its peak resident memory, in kilobytes, goes to descriptor 3.
process.on("exit", () => {
  require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS));
});
