import { ArrowDown, ArrowUp, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Section } from "../../../domain/model/section.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { dropInside } from "../../ui/drag.ts";
import { useScope, useText } from "../../ui/hooks.ts";
import { Action, ActionMenu } from "../../ui/menu.tsx";
import type { AddModel } from "../add/add-model.ts";
import type { ListModel } from "./list-model.ts";
import styles from "./list.module.css";
import { OrganiseModel } from "./organise-model.ts";
import type { Group } from "./view-spec.ts";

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

function SectionMenu({ section }: { section: Section }): ReactNode {
  const scope = useScope();
  const { text, emit } = scope;
  const organise = new OrganiseModel(scope);
  return (
    <ActionMenu label={text.lists.sectionMenu(section.name)}>
      <Action
        icon={Pencil}
        label={text.lists.rename}
        onAction={() =>
          emit({ type: "dialog", dialog: { name: "section", listId: section.listId, id: section.id } })
        }
      />
      <Action icon={ArrowUp} label={text.lists.moveEarlier} onAction={() => organise.shift(section, -1)} />
      <Action icon={ArrowDown} label={text.lists.moveLater} onAction={() => organise.shift(section, 1)} />
      <Action icon={Trash2} label={text.lists.delete.section} onAction={() => organise.delete(section)} />
    </ActionMenu>
  );
}
