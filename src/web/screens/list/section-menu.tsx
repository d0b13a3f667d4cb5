import { ArrowDown, ArrowUp, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Section } from "../../../domain/model/section.ts";
import { useScope } from "../../ui/hooks.ts";
import { Action, ActionMenu } from "../../ui/menu.tsx";
import { OrganiseModel } from "./organise-model.ts";

export function SectionMenu({ section }: { section: Section }): ReactNode {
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
