import { Check, Ellipsis, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover } from "react-aria-components";
import type { CommandName } from "../actions/commands.ts";
import { IconButton } from "./button.tsx";
import { useIsPhone, useScope, useSignal } from "./hooks.ts";
import styles from "./menu.module.css";

export function ActionMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <MenuTrigger>
      <IconButton icon={Ellipsis} label={label} />
      <Popover placement="bottom end" offset={4} className={useIsPhone() ? styles.sheet : styles.popover}>
        <Menu className={styles.menu}>{children}</Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function ActionGroup({ children }: { children: ReactNode }): ReactNode {
  return <MenuSection className={styles.group}>{children}</MenuSection>;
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

/** A command as a menu item, for as long as some screen offers it. */
export function CommandAction({ name, icon }: { name: CommandName; icon: LucideIcon }): ReactNode {
  const { commands, text } = useScope();
  const handler = useSignal(commands.available)[name];
  return handler && <Action icon={icon} label={text.commands[name]} onAction={handler} />;
}

interface ChoicesProps<Value extends string> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly labels: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Choices<Value extends string>({
  label,
  options,
  labels,
  value,
  onChange,
}: ChoicesProps<Value>): ReactNode {
  return (
    <MenuSection className={styles.group} selectionMode="single" selectedKeys={[value]}>
      <Header>{label}</Header>
      {options.map((option) => (
        <MenuItem
          key={option}
          id={option}
          textValue={labels[option]}
          className={styles.item}
          onAction={() => onChange(option)}
        >
          <Check size={16} opacity={option === value ? 1 : 0} />
          {labels[option]}
        </MenuItem>
      ))}
    </MenuSection>
  );
}
