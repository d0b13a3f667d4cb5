import { CircleCheck, CircleDashed, List, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { useText } from "../../ui/hooks.ts";
import type { TrashEntry, TrashModel } from "./trash-model.ts";
import styles from "./trash-row.module.css";

interface Props {
  readonly entry: TrashEntry;
  readonly model: Pick<TrashModel, "restore" | "askToPurge">;
}

export function TrashRow({ entry, model }: Props): ReactNode {
  const { trash } = useText();
  const { row, list, name, listName, holds, daysLeft } = entry;
  const Icon = row.kind === "list" ? List : row.completedAt === null ? CircleDashed : CircleCheck;
  return (
    <div className={styles.row}>
      <Icon size={18} strokeWidth={1.5} />
      <div className={styles.words}>
        <h2>
          <bdi>{name}</bdi>
        </h2>
        <p>
          <span>
            <i style={{ background: `var(--list-${list.color})` }} />
            <bdi>{row.kind === "list" ? trash.listOf(holds) : listName}</bdi>
          </span>
          {row.kind === "task" && holds > 0 && <span>{trash.subtasks(holds)}</span>}
          <span>{trash.daysLeft(daysLeft)}</span>
        </p>
      </div>
      <Button look="quiet" aria-label={trash.restoreNamed(name)} onPress={() => model.restore(entry)}>
        {trash.restore}
      </Button>
      <IconButton icon={Trash2} label={trash.purgeNamed(name)} onPress={() => model.askToPurge(entry)} />
    </div>
  );
}
