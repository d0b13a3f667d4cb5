import { ChartColumn, Inbox, LogOut, ShieldAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { same } from "../../../domain/values.ts";
import type { Page } from "../../navigation/route.ts";
import { useText } from "../../ui/hooks.ts";
import { Link } from "../../ui/link.tsx";
import { Logo } from "../../ui/logo.tsx";
import type { SyncModel } from "../sync/sync-model.ts";
import { SyncBadge } from "../sync/sync-view.tsx";
import type { ShellModel, ShellState } from "./shell-model.ts";
import styles from "./sidebar.module.css";

export function Sidebar({
  state,
  model,
  sync,
}: {
  state: ShellState;
  model: ShellModel;
  sync?: SyncModel;
}): ReactNode {
  const text = useText();

  function entry(page: Page, Icon: LucideIcon, label: string, count = 0): ReactNode {
    return (
      <Link
        to={{ page }}
        aria-current={same(page, state.route.page) ? "page" : undefined}
        className={styles.entry}
        onClick={() => model.setDrawerOpen(false)}
      >
        <Icon size={17} />
        <span>{label}</span>
        {count > 0 && (
          <small aria-label={text.shell.openTasks(count)}>{count.toLocaleString(text.locale)}</small>
        )}
      </Link>
    );
  }

  return (
    <nav aria-label={text.shell.navigation} className={styles.sidebar}>
      <div className={styles.brand}>
        <Logo />
      </div>
      <div className={styles.pages}>
        {entry({ name: "inbox" }, Inbox, text.shell.inbox, state.inboxCount)}
        {entry({ name: "statistics" }, ChartColumn, text.shell.statistics)}
      </div>
      {!isSecureContext && (
        <p className={styles.note}>
          <ShieldAlert size={17} />
          {text.shell.needsHttps}
        </p>
      )}
      <button type="button" className={styles.entry} onClick={model.signOut}>
        <LogOut size={17} />
        <span>{text.shell.signOut}</span>
      </button>
      {sync && <SyncBadge model={sync} className={styles.entry} />}
    </nav>
  );
}
