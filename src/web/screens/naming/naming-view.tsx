import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { COLORS } from "../../../domain/model/list.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { TextField } from "../../ui/text-field.tsx";
import { SearchMistake } from "../search/search-field.tsx";
import { NamingModel, type NamingRequest } from "./naming-model.ts";
import styles from "./naming.module.css";

export function NamingView({ request }: { request: NamingRequest }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new NamingModel(scope, request));
  const { name, color, query, error } = useSignal(model.state);
  const newHeadings = {
    list: text.commands.addList,
    section: text.commands.addSection,
    filter: text.commands.addFilter,
    tag: "",
  };

  return (
    <Dialog
      heading={(request.id === undefined ? newHeadings : text.lists.edit)[request.name]}
      onClose={model.close}
    >
      <form
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          model.submit();
        }}
      >
        <TextField
          label={text.lists.name}
          autoFocus
          autoComplete="off"
          dir="auto"
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => model.type({ name: event.target.value })}
        />
        <FieldError>{error}</FieldError>
        {request.name === "list" && (
          <div role="radiogroup" aria-label={text.lists.color} className={styles.colors}>
            {COLORS.map((each) => (
              <label key={each} title={text.colors[each]}>
                <input
                  type="radio"
                  name="color"
                  aria-label={text.colors[each]}
                  checked={each === color}
                  onChange={() => model.type({ color: each })}
                />
                <span style={{ background: `var(--list-${each})` }}>
                  {each === color && <Check size={14} strokeWidth={3} />}
                </span>
              </label>
            ))}
          </div>
        )}
        {request.name === "filter" && (
          <>
            <TextField
              label={text.pages.search}
              hint={text.list.empty.blankSearch.hint}
              autoComplete="off"
              autoCapitalize="none"
              value={query}
              onChange={(event) => model.type({ query: event.target.value })}
            />
            <SearchMistake query={query} />
          </>
        )}
        <div className={styles.buttons}>
          <Button onPress={model.close}>{text.common.cancel}</Button>
          <Button type="submit" look="primary">
            {text.detail.save}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
