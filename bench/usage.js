// Loaded into a program with --import. Its last line of standard error then gives its peak memory.
import { readFileSync } from "node:fs";

process.on("exit", () => {
  // On Linux, `process.resourceUsage().maxRSS` starts at the size of the process that started this one.
  const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"));
  console.error(`\n${JSON.stringify({ megabytes: (kibibytes * 1024) / 1e6 })}`);
});
