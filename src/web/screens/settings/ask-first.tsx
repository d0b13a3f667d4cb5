import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useText } from "../../ui/hooks.ts";

interface Props {
  readonly verb: string;
  /** The verb with its object, for those who cannot see the row. */
  readonly label: string;
  readonly question: string;
  readonly warning: string;
  readonly onConfirm: () => void;
}

/** A button for something that cannot be undone. */
export function AskFirst({ verb, label, question, warning, onConfirm }: Props): ReactNode {
  const { common } = useText();
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const confirm = (): void => {
    close();
    onConfirm();
  };
  const buttons = (
    <>
      <Button autoFocus onPress={close}>
        {common.cancel}
      </Button>
      <Button look="danger" onPress={confirm}>
        {verb}
      </Button>
    </>
  );
  return (
    <>
      <Button aria-label={label} onPress={() => setAsking(true)}>
        {verb}
      </Button>
      {isAsking && (
        <Dialog role="alertdialog" heading={question} buttons={buttons} onClose={close}>
          <p>{warning}</p>
        </Dialog>
      )}
    </>
  );
}
