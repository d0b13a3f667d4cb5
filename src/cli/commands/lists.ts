import type { Command } from "commander";
import { isShared, type List } from "../../domain/model/list.ts";
import { allLists } from "../../domain/queries/lists.ts";
import { countTasks } from "../../domain/queries/tasks.ts";
import { listJson } from "../../protocol/task-json.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { table, type Column } from "../text/table.ts";

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  program
    .command("lists")
    .description("list the lists, with how many active tasks each has")
    .addHelpText("after", examples("lists", "lists --json"))
    .action(() =>
      context.withTasks(async (book) => {
        const rows = await book.read({ tasks: "open" });
        const lists = allLists().run(rows);
        const counts = countTasks("open", ({ listId }) => [listId]).run(rows);
        const activeIn = ({ id }: List): number => counts.get(id) ?? 0;
        const columns: Column<List>[] = [
          { heading: "List", narrowest: 12, cell: ({ name }) => ({ text: name }) },
          { heading: "Active", alignsRight: true, cell: (list) => ({ text: String(activeIn(list)) }) },
          { heading: "", cell: (list) => ({ text: remarksOn(list), style: "dim" }) },
        ];
        if (context.wantsJson())
          terminal.printJson(lists.map((list) => ({ ...listJson(list), active: activeIn(list) })));
        else terminal.printAll(table(lists, columns, terminal.columns));
      }),
    );
}

function remarksOn(list: List): string {
  return [isShared(list) && "shared", list.archivedAt && "archived"].filter(Boolean).join(", ");
}
