import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useScope, useSignal } from "../../ui/hooks.ts";
import styles from "./connect.module.css";
import { CopyField } from "./copy-field.tsx";
import { NewTokenModel } from "./new-token-model.ts";
import { Section } from "./section.tsx";

/** Picking an app makes a token under its name, and shows what to type where. */
export function ConnectSection({ onTokenMade }: { onTokenMade: () => void }): ReactNode {
  const { text, account } = useScope();
  const { connect } = text;
  const model = useModel((scope) => new NewTokenModel(scope, async () => onTokenMade()));
  const { made, error } = useSignal(model.state);
  const app = connect.apps.find(({ name }) => name === made?.label);

  return (
    <Section name={connect.heading} hint={connect.hint}>
      {made && app ? (
        <div className={styles.steps}>
          <h3>{app.name}</h3>
          <ol>
            {app.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <CopyField
            label={connect.address}
            value={`${location.origin}/dav/`}
            hint={location.protocol === "https:" ? undefined : connect.notHttps}
            autoFocus
          />
          <CopyField label={connect.user} value={account.name} />
          <CopyField label={connect.token} value={made.token} hint={text.people.tokens.shownOnce}>
            <Button onPress={() => model.dismiss()}>{text.people.done}</Button>
          </CopyField>
        </div>
      ) : (
        <div className={styles.apps}>
          {connect.apps.map(({ name }) => (
            <Button key={name} onPress={() => (model.type(name), void model.submit())}>
              {name}
            </Button>
          ))}
        </div>
      )}
      <FieldError>{error}</FieldError>
    </Section>
  );
}
