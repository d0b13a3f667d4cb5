/** The end of a command's help. */
export function examples(...commands: readonly string[]): string {
  const heading = commands.length === 1 ? "Example:" : "Examples:";
  return ["", heading, ...commands.map((command) => `  tickmark ${command}`)].join("\n");
}
