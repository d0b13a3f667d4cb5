import { useRef, type ReactNode } from "react";
import { parseSearch } from "../../../domain/search/parse.ts";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useScope, useText } from "../../ui/hooks.ts";
import { isComposing } from "../../ui/keys.ts";
import { TextField } from "../../ui/text-field.tsx";
import styles from "./search.module.css";

/** The search is the page's address, so this field holds no state of its own. */
export function SearchField({ query }: { query: string }): ReactNode {
  const { text, emit, commands, route } = useScope();
  const field = useRef<HTMLInputElement>(null);
  useModel((scope) => scope.commands.offer(() => ({ search: () => field.current?.focus() }), scope.signal));
  const isValid = parseSearch(query).ok;
  return (
    <div role="search" className={styles.search}>
      <div className={styles.line}>
        <TextField
          type="search"
          label={text.pages.search}
          isLabelHidden
          placeholder={text.search.placeholder}
          autoFocus={route.peek().layer === undefined}
          autoCapitalize="none"
          enterKeyHint="search"
          ref={field}
          aria-invalid={!isValid}
          value={query}
          onChange={(event) =>
            emit({ type: "navigate", route: { page: { name: "search", query: event.target.value } } })
          }
          onKeyDown={(event) =>
            ["ArrowDown", "Enter"].includes(event.key) &&
            !isComposing(event) &&
            commands.run("next") &&
            event.preventDefault()
          }
        />
        <Button
          isDisabled={!isValid || query.trim() === ""}
          onPress={() => emit({ type: "dialog", dialog: { name: "filter", query } })}
        >
          {text.search.save}
        </Button>
      </div>
      <SearchMistake query={query} />
    </div>
  );
}

/** Says what is wrong with a search, and shows where. */
export function SearchMistake({ query }: { query: string }): ReactNode {
  const text = useText();
  const search = parseSearch(query);
  if (search.ok) return null;
  const { problem, at, length } = search.error;
  return (
    <div className={styles.mistake}>
      <FieldError>{text.search.mistake(text.search.problems[problem], at + 1)}</FieldError>
      <code aria-hidden>
        {query.slice(Math.max(0, at - 30), at)}
        <mark>{query.slice(at, at + length).slice(0, 60) || " "}</mark>
        {query.slice(at + length, at + length + 30)}
      </code>
    </div>
  );
}
