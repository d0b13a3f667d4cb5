/** The overrides, embeddings and isolates, which can make text read as other text. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

/** Text that a terminal can only show, and never obey. It keeps its line breaks. */
export function harmless(text: string): string {
  return text
    .replace(/\r\n|[\u2028\u2029]/g, "\n")
    .replaceAll("\t", " ")
    .replace(/[^\n -~\u00a0-\uffff]/g, "\ufffd")
    .replace(DIRECTION_CONTROLS, "\ufffd");
}

/** Harmless, and unable to pass for a further line of output. */
export function oneLine(text: string): string {
  return harmless(text).replaceAll("\n", " ");
}

/** The same JSON value. `JSON.stringify` escapes only the controls below a space. */
export function harmlessJson(json: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(/[\u007f-\u009f\u2028\u2029]/g, escape).replace(DIRECTION_CONTROLS, escape);
}
