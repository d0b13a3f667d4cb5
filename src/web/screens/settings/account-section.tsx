import type { ReactNode } from "react";
import { settings } from "../../messages/en-more.ts";
import { Button } from "../../ui/button.tsx";
import { useScope } from "../../ui/hooks.ts";
import { Section, Setting } from "./section.tsx";

export function AccountSection({ onSignOut }: { onSignOut: () => void }): ReactNode {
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
