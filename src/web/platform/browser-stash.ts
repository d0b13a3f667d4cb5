import type { Stash } from "../ports/stash.ts";

/** localStorage, which a browser may withhold or fill up. Losing what is kept here never loses a saved edit. */
export function browserStash(): Stash {
  return {
    get: (key) => quietly((): unknown => JSON.parse(localStorage.getItem(key) ?? "")),
    set(key, value) {
      quietly(() =>
        value === undefined ? localStorage.removeItem(key) : localStorage.setItem(key, JSON.stringify(value)),
      );
    },
    removeAll(prefix) {
      quietly(() => {
        for (const key of Object.keys(localStorage)) if (key.startsWith(prefix)) localStorage.removeItem(key);
      });
    },
    watch(key, listener, signal) {
      addEventListener("storage", (event) => event.key === key && listener(), { signal });
    },
  };
}

function quietly<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
