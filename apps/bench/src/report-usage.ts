// Loaded into a measured command with --import. Prints what the process cost, as its last line.
import { isMainThread } from "node:worker_threads";
import { peakMegabytes } from "./peak.js";

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    console.log(JSON.stringify({ cpuSeconds: (user + system) / 1e6, megabytes: peakMegabytes() }));
  });
}
