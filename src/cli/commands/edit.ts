import type { Command } from "commander";
import { instantAt } from "../../domain/clock.ts";
import { newList } from "../../domain/model/list.ts";
import type { RowSource } from "../../domain/model/row.ts";
import { changing } from "../../protocol/task-intents.ts";
import { taskJson } from "../../protocol/task-json.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import type { Taskbook } from "../taskbook/taskbook.ts";
import { outcomeOf, remember } from "../tasks/changing.ts";
import { endingsOf, liveTaskWithId } from "../tasks/short-ids.ts";
import {
  contentFrom,
  dateContextOf,
  destinationFrom,
  parentEndings,
  withTaskFlags,
  type TaskFlags,
} from "../tasks/task-flags.ts";
import { mention } from "../tasks/words.ts";

interface EditFlags extends TaskFlags {
  readonly title?: string;
}

export function register(program: Command, context: Context): void {
  withTaskFlags(program.command("edit <id>").option("--title <text>", "a new title"))
    .description("change the fields that are named, and no others")
    .option("--literal", "has no effect: a new title is always taken as it is")
    .addHelpText(
      "after",
      examples(
        'edit 8a6f4b10 --title "Pay the rent" --due friday',
        "edit 8a6f4b10 --list Home --repeat none",
      ),
    )
    .action((id: string, flags: EditFlags) => {
      if (Object.keys(flags).every((flag) => flag === "literal"))
        throw new CommandError("Say what to change, such as --title TEXT or --due DATE.", 2);
      return context.withTasks((book) => edit(context, book, id, flags));
    });
}

async function edit(context: Context, book: Taskbook, typedId: string, flags: EditFlags): Promise<void> {
  const spareList = newList(context.newId(), "", book.userId, instantAt(context.clock.now()));
  const done = await book.change({ endings: [...endingsOf([typedId]), ...parentEndings(flags)] }, (rows) => {
    const task = liveTaskWithId(rows, typedId);
    const dates = dateContextOf(context, rows, book.userId, flags);
    const { place, intents } = destinationFrom(flags, rows, spareList.id);
    const { tags, ...content } = contentFrom(flags, task, dates);
    // The task may be moving to a list that this same plan makes.
    const planned: Pick<RowSource, "get"> = { get: (id) => (id === spareList.id ? spareList : rows.get(id)) };
    const wanted = { ...content, ...place, title: flags.title, tags: tags && [...tags] };
    const edits = changing(planned, task, wanted, dates.here);
    if (!edits.ok) throw new CommandError(edits.error.detail);
    return { rows, ids: [task.id], intents: [...intents, ...edits.value] };
  });

  const { tasks, rows } = outcomeOf(done);
  for (const task of tasks) {
    const summary = `${done.changes.length > 0 ? "Changed" : "Nothing to change in"} ${mention(task, rows, context)}`;
    remember(context, book, { summary, changes: done.changes });
    if (context.wantsJson()) context.terminal.printJson(taskJson(task, rows));
    else context.terminal.print(summary);
  }
}
