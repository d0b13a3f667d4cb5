import type { ReactNode } from "react";
import { COMMANDS, KEYS, type CommandGroup, type CommandName } from "../../actions/commands.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { useText } from "../../ui/hooks.ts";
import { writeKeys } from "../../ui/keys.ts";
import styles from "./help.module.css";

export function HelpView({ onClose }: { onClose: () => void }): ReactNode {
  const text = useText();
  return (
    <Dialog shape="large" heading={text.commands.help} onClose={onClose}>
      <div className={styles.groups}>
        {(Object.keys(COMMANDS) as CommandGroup[]).map((group) => (
          <section key={group}>
            <h3>{text.commandGroups[group]}</h3>
            <dl>
              {(Object.keys(COMMANDS[group]) as CommandName[])
                .filter((name) => KEYS[name].length > 0)
                .map((name) => (
                  <div key={name}>
                    <dt>{text.commands[name]}</dt>
                    <dd>
                      {KEYS[name].map((keys) => (
                        <kbd key={keys}>{writeKeys(keys)}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
