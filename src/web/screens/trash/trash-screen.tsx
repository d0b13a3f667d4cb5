import { Trash2 } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { EmptyState, LoadFailed } from "../../ui/empty-state.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { PageFrame } from "../../ui/page.tsx";
import { VirtualList } from "../../ui/virtual-list.tsx";
import { TrashModel } from "./trash-model.ts";
import { TrashRow } from "./trash-row.tsx";

export function TrashScreen(): ReactNode {
  const text = useText();
  const { trash } = text;
  const model = useModel((scope) => new TrashModel(scope));
  const { kind, entries, question } = useSignal(model.state);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const content = useRef<HTMLElement>(null);

  // A row that leaves takes the focus with it, which would send the keyboard back to the top of the page.
  useEffect(() => {
    if (document.activeElement === document.body) content.current?.focus({ preventScroll: true });
  }, [entries.length]);

  return (
    <PageFrame
      heading={trash.heading}
      subheading={trash.subheading}
      controls={kind === "shown" && <Button onPress={model.askToEmpty}>{trash.purgeAll}</Button>}
      scroller={setScroller}
    >
      <section ref={content} tabIndex={-1}>
        {kind === "empty" && <EmptyState icon={Trash2} {...trash.empty} />}
        {kind === "failed" && <LoadFailed onRetry={model.retry} />}
        {kind === "shown" && (
          <VirtualList
            label={trash.items}
            scroller={scroller}
            count={entries.length}
            keyAt={(index) => entries[index]?.row.id ?? ""}
            rowAt={(index) => entries[index] && <TrashRow entry={entries[index]} model={model} />}
          />
        )}
      </section>
      {question && (
        <Dialog
          role="alertdialog"
          heading={question.heading}
          onClose={model.keep}
          buttons={
            <>
              <Button onPress={model.keep}>{text.common.cancel}</Button>
              <Button look="danger" onPress={model.purge}>
                {question.answer}
              </Button>
            </>
          }
        >
          <p>{question.warning}</p>
        </Dialog>
      )}
    </PageFrame>
  );
}
