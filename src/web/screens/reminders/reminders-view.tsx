import { Bell, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { useModel, useScope, useSignal } from "../../ui/hooks.ts";
import { RemindersModel } from "./reminders-model.ts";
import styles from "./reminders.module.css";

/** Reminders for a device whose notifications are off. One shows at a time, and stays until it is answered. */
export function RemindersView(): ReactNode {
  const { text, calendar } = useScope();
  const model = useModel((scope) => new RemindersModel(scope));
  const [notice] = useSignal(model.state);
  const { reminders } = text;
  return (
    <div aria-live="assertive">
      {notice && (
        <section aria-label={reminders.reminder} className={styles.reminder}>
          <Bell size={18} />
          <button type="button" className={styles.words} onClick={() => model.open(notice)}>
            <bdi>{notice.title}</bdi>{" "}
            <small>
              {notice.assignedBy === undefined
                ? notice.due && reminders.due(calendar.peek().date(notice.due))
                : reminders.assigned(notice.assignedBy)}
            </small>
          </button>
          {/* Beside news of an assignment, "Done" would read as "I have seen it". */}
          {notice.assignedBy === undefined &&
            (["done", "snooze"] as const).map((answer) => (
              <Button key={answer} look="quiet" onPress={() => model.answer(notice, answer)}>
                {reminders[answer]}
              </Button>
            ))}
          <IconButton icon={X} label={text.common.dismiss} onPress={() => model.dismiss(notice)} />
        </section>
      )}
    </div>
  );
}
