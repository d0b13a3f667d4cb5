import {
  ArrowRight,
  Bell,
  Calendar,
  CalendarArrowUp,
  Circle,
  CircleCheck,
  CircleOff,
  Flag,
  ListFilter,
  Plus,
  Search,
  Sun,
  Sunrise,
  Tag,
  User,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Choice, ChoiceIcon } from "../actions/choices.ts";
import { ListDot } from "./list-dot.tsx";

const ICONS: Readonly<Record<ChoiceIcon, LucideIcon>> = {
  high: Flag,
  medium: Flag,
  low: Flag,
  none: CircleOff,
  today: Sun,
  tomorrow: Sunrise,
  nextWeek: CalendarArrowUp,
  date: Calendar,
  tag: Tag,
  person: User,
  reminder: Bell,
  add: Plus,
  filter: ListFilter,
  command: ArrowRight,
  search: Search,
  task: Circle,
  done: CircleCheck,
};

export function iconOf({ icon }: Choice): ReactNode {
  if (typeof icon !== "string") return <ListDot list={icon} />;
  const Icon = ICONS[icon];
  return <Icon style={Icon === Flag ? { color: `var(--${icon})` } : undefined} />;
}
