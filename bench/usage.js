// Loaded into a program with --import. Its last line of standard error then says what it used.
process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage = { megabytes: (maxRSS * 1024) / 1e6, cpu: (userCPUTime + systemCPUTime) / 1000 };
  console.error(`\n${JSON.stringify(usage)}`);
});
