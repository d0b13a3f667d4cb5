import { type ReactNode } from "react";
import type { Page } from "../../navigation/route.ts";
import { Boundary } from "../../ui/boundary.tsx";
import { later } from "../../ui/later.tsx";
import { ListScreen } from "../list/list-screen.tsx";

const CalendarScreen = later(async () => (await import("../calendar/calendar-screen.tsx")).CalendarScreen);
const SettingsScreen = later(async () => (await import("../settings/settings-screen.tsx")).SettingsScreen);
const StatisticsScreen = later(
  async () => (await import("../statistics/statistics-screen.tsx")).StatisticsScreen,
);
const TrashScreen = later(async () => (await import("../trash/trash-screen.tsx")).TrashScreen);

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
