/** The time zone that this machine is set to. One with a broken setting reports none, or one that cannot be used. */
export function systemZoneName(): string {
  const name = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return name === undefined || name === "Etc/Unknown" ? "UTC" : name;
}
