// Loaded into the measured site with --import, so that its CPU and memory can be read on any system.
import { readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { isMainThread } from "node:worker_threads";

const inspector = new Session();

/**
 * On Linux `maxRSS` begins at the size of the parent, which has just seeded the database.
 * @returns {number}
 */
function peakKibibytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
}

/**
 * @param {import("./meter").ProbeOrder} order
 * @returns {Promise<void>}
 */
async function obey({ startProfile, writeProfileTo }) {
  if (startProfile) {
    inspector.connect();
    await inspector.post("Profiler.enable");
    await inspector.post("Profiler.start");
  }
  if (writeProfileTo) {
    writeFileSync(writeProfileTo, JSON.stringify((await inspector.post("Profiler.stop")).profile));
    inspector.disconnect();
  }
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  process.send?.({ cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMegabytes: (peakKibibytes() * 1024) / 1e6 });
}

if (isMainThread && process.send) {
  process.on("message", (order) => void obey(/** @type {import("./meter").ProbeOrder} */ (order)));
  process.channel?.unref();
}
