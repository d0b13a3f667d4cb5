import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useScope, useText } from "../../ui/hooks.ts";
import { Section, Setting } from "./section.tsx";

export function AccountSection({ onSignOut }: { onSignOut: () => void }): ReactNode {
  const { settings } = useText();
  const { account } = settings;
  const { name } = useScope().account;
  return (
    <Section name={account.heading}>
      <Setting name={account.signedInAs(name)} hint={account.signOutHint}>
        <Button onPress={onSignOut}>{account.signOut}</Button>
      </Setting>
    </Section>
  );
}
