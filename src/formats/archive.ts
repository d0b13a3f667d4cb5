import { unzipSync } from "fflate";
import { fail, ok, type Result } from "../domain/result.ts";
import type { ReadProblem } from "./bundle.ts";
import { MAX_IMPORT_BYTES } from "./limits.ts";

export interface ImportFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const READABLE = /\.(csv|tsv|json|ics|txt)$/i;
const HIDDEN = /(^|\/)(__MACOSX\/|\.[^/.])/;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** The files in a ZIP that may hold tasks. Sizes are added up first, and none is unpacked past the size it declares. */
export function unpack(bytes: Uint8Array): Result<ImportFile[], ReadProblem> {
  const isWanted = ({ name }: { name: string }): boolean => READABLE.test(name) && !HIDDEN.test(name);
  try {
    let total = 0;
    unzipSync(bytes, {
      filter(entry) {
        if (isWanted(entry)) total += Math.max(entry.size, entry.originalSize);
        return false;
      },
    });
    if (total > MAX_IMPORT_BYTES) return fail({ code: "tooLarge" });
    const files = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return ok(files.map(([name, content]) => ({ name: asUtf8(name), bytes: content })));
  } catch (error) {
    return fail({ code: "badSyntax", detail: `The ZIP cannot be unpacked (${(error as Error).message})` });
  }
}

/** Many programs write names in UTF-8 and do not say so. Those arrive as one character a byte. */
function asUtf8(name: string): string {
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  const text = new TextDecoder().decode(Uint8Array.from(codes));
  return codes.some((code) => code > 0xff) || text.includes("\uFFFD") ? name : text;
}
