import { computed, type ReadonlySignal } from "@preact/signals-core";
import { Menu } from "lucide-react";
import { useEffect, useLayoutEffect, type ReactNode } from "react";
import { keyOf, openTaskId } from "../../navigation/route.ts";
import { Boundary } from "../../ui/boundary.tsx";
import { IconButton } from "../../ui/button.tsx";
import { useHasPanel, useIsPhone, useModel, useSignal, useText } from "../../ui/hooks.ts";
import { later } from "../../ui/later.tsx";
import { RemindersView } from "../reminders/reminders-view.tsx";
import { SyncModel } from "../sync/sync-model.ts";
import { SyncBadge, SyncBanner } from "../sync/sync-view.tsx";
import { PageScreen } from "./pages.tsx";
import { ShellModel } from "./shell-model.ts";
import styles from "./shell.module.css";
import { sidebarState, type SidebarState } from "./sidebar-model.ts";
import { Sidebar, TabBar } from "./sidebar.tsx";
import { UpdateBanner } from "./update-banner.tsx";

const Layers = later(async () => (await import("./layers.tsx")).Layers);
const OpenTask = later(async () => (await import("../detail/detail-screen.tsx")).OpenTask);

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
  const sidebar = { state: useModel(sidebarState), current: keyOf(page), onLeave: model.closeDrawer };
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
            <IconButton icon={Menu} label={text.shell.openMenu} onPress={model.openDrawer} />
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
          <Boundary>
            <OpenTask id={taskId} />
          </Boundary>
        </main>
        {isPhone && <TabBar current={page} />}
      </div>

      <Boundary>
        <Layers {...{ state, model, sync }} drawer={isPhone && <Sidebar {...sidebar} />} />
      </Boundary>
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
