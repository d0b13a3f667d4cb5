import { useEffect, type ReactNode } from "react";
import type { Page } from "../../navigation/route.ts";
import { CalendarScreen } from "../calendar/calendar-screen.tsx";
import { ListScreen } from "../list/list-screen.tsx";
import { SettingsScreen } from "../settings/settings-screen.tsx";
import { StatisticsScreen } from "../statistics/statistics-screen.tsx";
import { TrashScreen } from "../trash/trash-screen.tsx";

/** Shows the screen for a page. Give it the page as its key. */
export function PageScreen({ page, onSignOut }: { page: Page; onSignOut: () => void }): ReactNode {
  // The keyboard, and a screen reader, start at the new page's heading, unless the page has a better place.
  useEffect(() => {
    if (!document.activeElement?.closest("main, [role=dialog]")) document.querySelector("h1")?.focus();
  }, []);

  switch (page.name) {
    case "calendar":
      return <CalendarScreen />;
    case "statistics":
      return <StatisticsScreen />;
    case "trash":
      return <TrashScreen />;
    case "settings":
      return <SettingsScreen onSignOut={onSignOut} />;
    default:
      return <ListScreen page={page} />;
  }
}
