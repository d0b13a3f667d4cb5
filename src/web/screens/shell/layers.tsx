import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog, Overlay } from "../../ui/dialog.tsx";
import { useText } from "../../ui/hooks.ts";
import { SyncDialog } from "../sync/sync-dialog.tsx";
import type { SyncModel } from "../sync/sync-model.ts";
import { Dialogs } from "./dialogs.tsx";
import type { ShellModel, ShellState } from "./shell-model.ts";

interface Props {
  readonly state: ShellState;
  readonly model: ShellModel;
  readonly sync: SyncModel;
  /** The sidebar, where it is a drawer. */
  readonly drawer: ReactNode;
}

/** All that opens over the shell. */
export function Layers({ state, model, sync, drawer }: Props): ReactNode {
  const text = useText();
  return (
    <>
      {drawer && state.isDrawerOpen && (
        <Overlay shape="drawer" label={text.shell.navigation} onClose={model.closeDrawer}>
          {drawer}
        </Overlay>
      )}
      <Dialogs />
      <SyncDialog model={sync} />
      {state.editsAtStake !== undefined && (
        <Dialog
          role="alertdialog"
          heading={text.shell.signOutHeading}
          onClose={model.staySignedIn}
          buttons={
            <>
              <Button onPress={model.staySignedIn}>{text.common.cancel}</Button>
              <Button look="danger" onPress={model.signOutAnyway}>
                {text.shell.signOutAnyway}
              </Button>
            </>
          }
        >
          <p>{text.shell.signOutWarning(state.editsAtStake)}</p>
        </Dialog>
      )}
    </>
  );
}
