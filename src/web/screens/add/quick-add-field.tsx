import { Calendar, CornerDownRight, Flag, Hash, Repeat, Tag, X, type LucideIcon } from "lucide-react";
import { Fragment, type KeyboardEvent, type ReactNode, type RefObject } from "react";
import { flushSync } from "react-dom";
import { useListing } from "../../ui/combo.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useScope, useText } from "../../ui/hooks.ts";
import { isComposing, isEnter } from "../../ui/keys.ts";
import type { AddModel, AddState } from "./add-model.ts";
import styles from "./add.module.css";

const ICONS = { date: Calendar, repeat: Repeat, list: Hash, tag: Tag, priority: Flag };

interface Props {
  readonly field: RefObject<HTMLTextAreaElement | null>;
  readonly state: AddState;
  readonly model: AddModel;
  readonly label: string;
  readonly autoFocus: boolean | undefined;
  readonly errorId: string;
  readonly onSubmit: () => void;
}

/** The title, with marks on what was recognised, and suggestions for a list or tag that is half typed. */
export function QuickAddField({
  field,
  state,
  model,
  label,
  autoFocus,
  errorId,
  onSubmit,
}: Props): ReactNode {
  const { text, commands } = useScope();
  const { title, matches, suggestions, error } = state;

  function accept(name: string): void {
    const caret = flushSync(() => model.accept(name));
    field.current?.setSelectionRange(caret, caret);
  }

  const Icon = ICONS[suggestions?.kind ?? "tag"];
  const options =
    suggestions?.names.map((name) => ({ key: name, label: name, run: () => accept(name) })) ?? [];
  const listing = useListing(text.add.suggestions, title, options, () => <Icon />);

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (isComposing(event) || listing.onKey(event)) return;
    if (isEnter(event)) onSubmit();
    else if (event.key === "Tab" && !event.shiftKey && options[0]) options[0].run();
    else if (event.key === "Escape" && suggestions) model.type({});
    else if (event.key === "Escape" && !event.currentTarget.closest("[role=dialog]"))
      leave(event.currentTarget);
    else if (event.key === "ArrowDown" && title === "" && !event.currentTarget.closest("aside"))
      commands.run("next");
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <GrowingText
        {...listing.fieldProps}
        ref={field}
        className={styles.title}
        aria-label={label}
        aria-invalid={error !== undefined}
        aria-describedby={error === undefined ? undefined : errorId}
        placeholder={label}
        enterKeyHint="done"
        autoFocus={autoFocus}
        data-undoes-app
        value={title}
        onChange={(value) => model.type({ title: value }, field.current?.selectionStart)}
        onBlur={() => suggestions && model.type({})}
        onKeyDown={onKeyDown}
        backdrop={matches.map(({ start, end }, index) => (
          <Fragment key={start}>
            {title.slice(matches[index - 1]?.end ?? 0, start)}
            <mark>{title.slice(start, end)}</mark>
            {index === matches.length - 1 && title.slice(end)}
          </Fragment>
        ))}
      />
      {listing.list}
    </>
  );
}

/** Hands the keyboard back to the page, where single keys are commands. */
function leave(field: HTMLElement): void {
  (field.closest("aside") ?? document.querySelector("h1"))?.focus();
}

/** What each match was taken to mean. One tap turns it back into text. */
export function Chips({
  state: { matches, aim },
  model,
  onDone,
}: {
  state: AddState;
  model: AddModel;
  onDone: () => void;
}): ReactNode {
  const text = useText();
  function chip(
    key: number,
    Icon: LucideIcon,
    meaning: string,
    label: string,
    remove: () => void,
  ): ReactNode {
    return (
      <button
        key={key}
        type="button"
        aria-label={label}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => (remove(), onDone())}
      >
        <Icon size={12} />
        <bdi>{meaning}</bdi>
        <X size={12} />
      </button>
    );
  }
  return (
    <div className={styles.chips} aria-live="polite">
      {aim && chip(-1, CornerDownRight, aim.label, text.add.dropAim(aim.label), () => model.aimAt())}
      {matches.map((match, index) =>
        chip(index, ICONS[match.kind], match.meaning, text.add.keepAsText(match.meaning), () =>
          model.ignore(match),
        ),
      )}
    </div>
  );
}
