import { Ellipsis, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { IconButton } from "./button.tsx";
import styles from "./menu.module.css";

export function ActionMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <MenuTrigger>
      <IconButton icon={Ellipsis} label={label} />
      <Popover placement="bottom end" offset={4} className={styles.popover}>
        <Menu className={styles.menu}>{children}</Menu>
      </Popover>
    </MenuTrigger>
  );
}

interface ActionProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly onAction: () => void;
  readonly isDisabled?: boolean;
}

export function Action({ icon: Icon, label, ...props }: ActionProps): ReactNode {
  return (
    <MenuItem {...props} textValue={label} className={styles.item}>
      <Icon size={16} />
      {label}
    </MenuItem>
  );
}
