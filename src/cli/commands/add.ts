import type { Command } from "commander";
import { mayEdit } from "../../domain/model/list.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { allLists, tagCounts } from "../../domain/queries/lists.ts";
import { readQuickAdd, type QuickAdd } from "../../domain/quick-add/read.ts";
import { signsOpenedIn } from "../../domain/quick-add/signs.ts";
import { taskJson } from "../../protocol/task-json.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import type { Need, Taskbook } from "../taskbook/taskbook.ts";
import { outcomeOf, remember } from "../tasks/changing.ts";
import {
  contentFrom,
  dateContextOf,
  destinationFrom,
  parentEndings,
  withTaskFlags,
  type TaskFlags,
} from "../tasks/task-flags.ts";
import { mention } from "../tasks/words.ts";

export function register(program: Command, context: Context): void {
  withTaskFlags(program.command("add <text...>"))
    .description("add a task; dates, #lists, @tags and p1 to p3 are read out of the text")
    .option("--literal", "take the whole text as the title")
    .addHelpText(
      "after",
      examples(
        "add Buy milk tomorrow",
        'add "Pay rent every month on the 1st p1 @bills" --list Home',
        'add --literal "Watch Friday Night Lights" --due 2027-01-31',
      ),
    )
    .action((words: string[], flags: TaskFlags) =>
      context.withTasks((book) => add(context, book, words.join(" "), flags)),
    );
}

async function add(context: Context, book: Taskbook, text: string, flags: TaskFlags): Promise<void> {
  // A tag is spelled as it already is, and only the tasks that have it can tell how.
  const namesTag = !flags.literal && signsOpenedIn(text).some(({ kind }) => kind === "tag");
  const need: Need = { endings: parentEndings(flags), tasks: namesTag ? "tagged" : undefined };
  const [id, newListId] = [context.newId(), context.newId()];

  const done = await book.change(need, (rows) => {
    const dates = dateContextOf(context, rows, book.userId, flags, text);
    const { place, intents } = destinationFrom(flags, rows, newListId);
    const all = allLists().run(rows);
    // Where a flag has chosen the list, a list's name is only text.
    const lists = place.listId ? [] : all.filter((list) => !list.archivedAt && mayEdit(list, book.userId));
    const { title, fields }: Omit<QuickAdd, "matches"> = flags.literal
      ? { title: text, fields: {} }
      : readQuickAdd(text, { ...dates, lists, tags: namesTag ? [...tagCounts().run(rows).keys()] : [] });
    const content = { ...fields, ...contentFrom(flags, fields, dates) };
    const adding: Intent = {
      name: "addTask",
      args: { id, title, listId: all[0]?.id ?? "", ...content, ...place },
    };
    return { rows, ids: [id], intents: [...intents, adding] };
  });

  const { tasks, rows } = outcomeOf(done);
  for (const task of tasks) {
    const summary = `Added ${mention(task, rows, context)}`;
    remember(context, book, { summary, changes: done.changes });
    if (context.wantsJson()) context.terminal.printJson(taskJson(task, rows));
    else context.terminal.print(summary);
  }
}
