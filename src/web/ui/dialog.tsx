import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { IconButton } from "./button.tsx";
import styles from "./dialog.module.css";
import { useText } from "./hooks.ts";

interface OverlayProps {
  readonly isOpen?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
  /** A `drawer` comes in from the side. The others are in the middle of a wide screen, and a sheet on a phone. */
  readonly shape?: "small" | "card" | "large" | "drawer";
  readonly label?: string;
  readonly role?: "dialog" | "alertdialog";
}

/** Holds the focus while it is open, and gives it back afterwards. Escape and a tap outside close it. */
export function Overlay({
  isOpen = true,
  onClose,
  shape = "card",
  label,
  role,
  children,
}: OverlayProps): ReactNode {
  return (
    <ModalOverlay isOpen={isOpen} isDismissable onOpenChange={onClose} className={styles.backdrop}>
      <Modal className={styles[shape]}>
        <AriaDialog aria-label={label} role={role} className={styles.content}>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface DialogProps extends Omit<OverlayProps, "label"> {
  readonly heading: string;
  readonly buttons?: ReactNode;
}

export function Dialog({ heading, buttons, children, ...props }: DialogProps): ReactNode {
  const text = useText();
  return (
    <Overlay {...props}>
      <div className={styles.body}>
        <div className={styles.head}>
          <Heading slot="title">{heading}</Heading>
          <IconButton icon={X} label={text.common.close} onPress={props.onClose} />
        </div>
        {children}
        {buttons && <div className={styles.buttons}>{buttons}</div>}
      </div>
    </Overlay>
  );
}
