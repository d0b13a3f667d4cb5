import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { CredentialsModel } from "./credentials-model.ts";
import { Section, Setting, Unavailable } from "./section.tsx";

export function DevicesSection(): ReactNode {
  const { devices } = useText().people;
  const model = useModel((scope) => new CredentialsModel(scope, "session"));
  const { value: rows, error } = useSignal(model.state);
  return (
    <Section name={devices.heading} hint={devices.hint}>
      <Unavailable reason={error} onRetry={model.refresh} />
      {rows?.map((row) => (
        <Setting key={row.id} name={row.name} hint={row.detail}>
          {/* This device signs out under Account, which warns of unsent edits. */}
          {!row.isCurrent && (
            <Button aria-label={devices.signOutOne(row.name)} onPress={() => void model.revoke(row)}>
              {devices.signOut}
            </Button>
          )}
        </Setting>
      ))}
    </Section>
  );
}
