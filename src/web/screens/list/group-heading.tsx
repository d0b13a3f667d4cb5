import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { dropInside } from "../../ui/drag.ts";
import { useText } from "../../ui/hooks.ts";
import { later } from "../../ui/later.tsx";
import type { AddModel } from "../add/add-model.ts";
import type { ListModel } from "./list-model.ts";
import styles from "./list.module.css";
import type { Group } from "./page-spec.ts";

const SectionMenu = later(async () => (await import("./section-menu.tsx")).SectionMenu);

export function GroupHeading({
  group,
  model,
  adding,
}: {
  group: Group;
  model: ListModel;
  adding: AddModel;
}): ReactNode {
  const text = useText();
  const { title = text.board.noSection, detail, defaults, section } = group;
  const mayEdit = model.state.peek().spec.defaults !== undefined;
  return (
    <div className={styles.heading} {...dropInside("task", group.drop)}>
      <h2 dir="auto">{title}</h2>
      <span>{detail}</span>
      {group.isOverdue && (
        <Button look="quiet" onPress={() => model.reschedule(group.tasks)}>
          {text.list.reschedule}
        </Button>
      )}
      <div className={styles.onDemand}>
        {mayEdit && defaults && (
          <IconButton
            icon={Plus}
            label={text.add.addTo(title)}
            onPress={() => adding.aimAt({ label: title, defaults })}
          />
        )}
        {mayEdit && section && <SectionMenu section={section} />}
      </div>
    </div>
  );
}
