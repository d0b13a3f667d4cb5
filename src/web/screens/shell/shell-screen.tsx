import { Menu } from "lucide-react";
import { useEffect, useLayoutEffect, type ReactNode } from "react";
import { keyOf, openTaskId } from "../../navigation/route.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog, Overlay } from "../../ui/dialog.tsx";
import { useHasPanel, useIsPhone, useModel, useSignal, useText } from "../../ui/hooks.ts";
import { DetailScreen } from "../detail/detail-screen.tsx";

import { computed, type ReadonlySignal } from "@preact/signals-core";
import { RemindersView } from "../reminders/reminders-view.tsx";
import { SyncModel } from "../sync/sync-model.ts";
import { SyncBadge, SyncBanner, SyncDialog } from "../sync/sync-view.tsx";
import { Dialogs } from "./dialogs.tsx";
import { PageScreen } from "./pages.tsx";
import { ShellModel } from "./shell-model.ts";
import styles from "./shell.module.css";
import { sidebarState, type SidebarState } from "./sidebar-model.ts";
import { Sidebar, TabBar } from "./sidebar.tsx";
import { UpdateBanner } from "./update-banner.tsx";

interface Props {
  readonly onSignIn: () => void;
  readonly onSignOut: () => void;
  /** Present once a new version is ready. */
  readonly onUpdate: (() => void) | undefined;
}

/** The frame around every screen of a signed-in person. */
export function ShellScreen({ onSignIn, onSignOut, onUpdate }: Props): ReactNode {
  const text = useText();
  const model = useModel((scope) => new ShellModel(scope, onSignOut));
  const sync = useModel((scope) => new SyncModel(scope));
  const state = useSignal(model.state);
  const [isPhone, hasPanel] = [useIsPhone(), useHasPanel()];
  const { page } = state.route;
  const taskId = openTaskId(state.route);
  const sidebar = { state: useModel(sidebarState), current: page, onLeave: () => model.setDrawerOpen(false) };
  useAppBadge(sidebar.state);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = state.theme ?? "";
  }, [state.theme]);

  return (
    <div className={styles.shell}>
      {!isPhone && <Sidebar {...sidebar} sync={sync} />}
      <div className={styles.work}>
        {isPhone && (
          <header className={styles.bar}>
            <IconButton icon={Menu} label={text.shell.openMenu} onPress={() => model.setDrawerOpen(true)} />
            <SyncBadge model={sync} className={styles.badge} />
          </header>
        )}
        <UpdateBanner onUpdate={onUpdate} />
        <RemindersView />
        <SyncBanner model={sync} onSignIn={onSignIn} />
        <main className={styles.screens}>
          <div className={styles.page} data-covered={taskId !== undefined && !hasPanel}>
            <PageScreen key={keyOf(page)} page={page} onSignOut={model.signOut} />
          </div>
          {taskId !== undefined && <DetailScreen key={taskId} id={taskId} />}
        </main>
        {isPhone && <TabBar current={page} />}
      </div>

      {isPhone && state.isDrawerOpen && (
        <Overlay shape="drawer" label={text.shell.navigation} onClose={() => model.setDrawerOpen(false)}>
          <Sidebar {...sidebar} />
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
    </div>
  );
}

/** Puts the number of today's tasks on the installed app's icon. */
function useAppBadge(sidebar: ReadonlySignal<SidebarState>): void {
  useEffect(() => {
    if (!("setAppBadge" in navigator)) return undefined;
    const show = (count: number): void => void navigator.setAppBadge(count).catch(() => undefined);
    const stop = computed(() => sidebar.value.counts.get("today") ?? 0).subscribe(show);
    return () => (stop(), show(0));
  }, [sidebar]);
}
