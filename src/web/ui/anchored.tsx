import { useRef, type ReactNode } from "react";
import { Dialog, Popover } from "react-aria-components";
import { Overlay } from "./dialog.tsx";
import { useIsPhone } from "./hooks.ts";
import styles from "./menu.module.css";

/** A small dialog beside whatever had the focus when it opened. On a phone it is a sheet. */
export function Anchored({
  label,
  onClose,
  children,
}: {
  label: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const anchor = useRef(document.activeElement?.closest("a, button") ?? null);
  // What was in a menu or another dialog is about to vanish, and cannot be pointed at.
  const isAdrift = useRef(
    anchor.current === null || anchor.current.closest("[role=menu], [role=dialog]") !== null,
  ).current;
  if (useIsPhone() || isAdrift) {
    return (
      <Overlay shape="small" label={label} onClose={onClose}>
        {children}
      </Overlay>
    );
  }
  return (
    <Popover
      isOpen
      triggerRef={anchor}
      onOpenChange={onClose}
      placement="bottom start"
      offset={4}
      className={`${styles.popover} ${styles.picker}`}
    >
      <Dialog aria-label={label}>{children}</Dialog>
    </Popover>
  );
}
