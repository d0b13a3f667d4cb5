import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useSignal } from "../../ui/hooks.ts";
import type { MessagesModel } from "./messages-model.ts";
import styles from "./messages.module.css";

export function MessagesView({ model }: { model: MessagesModel }): ReactNode {
  const message = useSignal(model.state);
  // The region is always there, or screen readers would not announce what appears in it.
  // The data attribute keeps it usable while a dialog is open.
  return (
    <div role="status" className={styles.region} data-react-aria-top-layer>
      {message && (
        <div
          key={message.number}
          className={styles.message}
          // The focus stays in a field. If it left, the message would move from under the finger.
          onMouseDown={(event) => event.preventDefault()}
          onPointerMove={model.hold}
          onPointerLeave={model.release}
          onFocus={model.hold}
          onBlur={model.release}
        >
          {message.isError && <TriangleAlert size={16} />}
          <p>{message.text}</p>
          {message.action && (
            <button type="button" onClick={model.act}>
              {message.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
