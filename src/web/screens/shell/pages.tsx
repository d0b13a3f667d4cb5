import { lazy, useEffect, type ReactNode } from "react";
import type { Page } from "../../navigation/route.ts";
import { Boundary } from "../../ui/boundary.tsx";
import { CalendarScreen } from "../calendar/calendar-screen.tsx";
import { ListScreen } from "../list/list-screen.tsx";

const SettingsScreen = lazy(async () => ({
  default: (await import("../settings/settings-screen.tsx")).SettingsScreen,
}));
const StatisticsScreen = lazy(async () => ({
  default: (await import("../statistics/statistics-screen.tsx")).StatisticsScreen,
}));
const TrashScreen = lazy(async () => ({ default: (await import("../trash/trash-screen.tsx")).TrashScreen }));

interface Props {
  readonly page: Page;
  readonly onSignOut: () => void;
}

/** Shows the screen for a page. Give it the page as its key. */
export function PageScreen(props: Props): ReactNode {
  return (
    <Boundary>
      <Screen {...props} />
    </Boundary>
  );
}

function Screen({ page, onSignOut }: Props): ReactNode {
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
