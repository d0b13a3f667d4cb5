import {
  Archive,
  ArchiveRestore,
  ArrowDown,
  ArrowUp,
  Columns3,
  List,
  ListPlus,
  ListX,
  Pencil,
  Redo2,
  RefreshCw,
  SquareMousePointer,
  Trash2,
  Undo2,
  Users,
} from "lucide-react";
import type { ReactNode } from "react";
import { memo } from "react";
import { SORTS } from "../../../domain/queries/orders.ts";
import type { DialogRequest } from "../../navigation/dialogs.ts";
import { useScope, useSignal } from "../../ui/hooks.ts";
import { Action, ActionGroup, ActionMenu, Choices, CommandAction } from "../../ui/menu.tsx";
import { OrganiseModel } from "./organise-model.ts";
import type { ListParts } from "./task-list.tsx";

export const PageMenu = memo(function PageMenu({ model }: Pick<ListParts, "model">): ReactNode {
  return (
    <ActionMenu label={useScope().text.list.menu}>
      <PageActions model={model} />
    </ActionMenu>
  );
});

function PageActions({ model }: Pick<ListParts, "model">): ReactNode {
  const state = useSignal(model.state);
  const scope = useScope();
  const { text, emit } = scope;
  const { spec, sort, isBoard } = state;
  const { list, filter, tag } = spec;
  const organise = new OrganiseModel(scope);
  const open = (dialog: DialogRequest) => () => emit({ type: "dialog", dialog });
  const shelf =
    filter ?? (list?.isInbox === false && list.members[scope.userId] === "owner" ? list : undefined);
  const sorts = SORTS.filter((each) => each !== "hand" || spec.isOutline);

  return (
    <>
      <ActionGroup>
        <CommandAction name="undo" icon={Undo2} />
        <CommandAction name="redo" icon={Redo2} />
      </ActionGroup>
      <ActionGroup>
        {list && (
          <Action
            icon={isBoard ? List : Columns3}
            label={isBoard ? text.board.showList : text.board.showBoard}
            onAction={() => model.setOptions({ isBoard: !isBoard })}
          />
        )}
        {list?.isInbox === false && (
          <Action icon={Users} label={text.sharing.share} onAction={open({ name: "sharing", id: list.id })} />
        )}
        <CommandAction name="addSection" icon={ListPlus} />
        <Action icon={SquareMousePointer} label={text.selection.begin} onAction={model.selection.begin} />
        <Action
          icon={ListX}
          label={text.commands.clearCompleted}
          onAction={model.clearCompleted}
          isDisabled={model.allCompleted().length === 0}
        />
        <Action icon={RefreshCw} label={text.list.refresh} onAction={model.refresh} />
      </ActionGroup>
      <Choices
        label={text.list.sortBy}
        options={sorts}
        labels={text.list.sorts}
        value={sort}
        onChange={(chosen) => model.setOptions({ sort: chosen })}
      />
      {shelf && (
        <ActionGroup>
          <Action
            icon={Pencil}
            label={text.lists.edit[shelf.kind]}
            onAction={open({ name: shelf.kind, id: shelf.id })}
          />
          <Action icon={ArrowUp} label={text.lists.moveEarlier} onAction={() => organise.shift(shelf, -1)} />
          <Action icon={ArrowDown} label={text.lists.moveLater} onAction={() => organise.shift(shelf, 1)} />
          {list?.archivedAt === null && (
            <Action
              icon={Archive}
              label={text.lists.archive}
              onAction={() => organise.setArchived(list, true)}
            />
          )}
          {list?.archivedAt && (
            <Action
              icon={ArchiveRestore}
              label={text.lists.unarchive}
              onAction={() => organise.setArchived(list, false)}
            />
          )}
          <Action
            icon={Trash2}
            label={text.lists.delete[shelf.kind]}
            onAction={() => organise.delete(shelf)}
          />
        </ActionGroup>
      )}
      {tag !== undefined && (
        <ActionGroup>
          <Action icon={Pencil} label={text.lists.edit.tag} onAction={open({ name: "tag", id: tag })} />
          <Action icon={Trash2} label={text.lists.delete.tag} onAction={() => organise.deleteTag(tag)} />
        </ActionGroup>
      )}
    </>
  );
}
