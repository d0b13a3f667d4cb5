import { pino, type DestinationStream, type Logger } from "pino";
import { codeOf, knownCauseOf } from "./startup-error.ts";

/** One JSON object a line, with no secrets and none of people's text. */
export function createLog(destination: DestinationStream, level: string): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      redact: { paths: ["path"], remove: true },
    },
    destination,
  );
}

/** An error's kind and place. Its message and other fields are left out: databases and parsers quote data there. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { stack = "", message } = error;
  const afterMessage = stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : "";
  return {
    type: error.constructor.name,
    code: codeOf(error),
    cause: knownCauseOf(error),
    stack: afterMessage.match(/(?<=^ {4}at ).*/gm) ?? [],
  };
}
