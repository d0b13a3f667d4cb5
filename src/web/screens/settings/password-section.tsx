import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { TextField } from "../../ui/text-field.tsx";
import { PasswordModel } from "./password-model.ts";
import { Section } from "./section.tsx";
import styles from "./settings.module.css";

export function PasswordSection(): ReactNode {
  const { settings, entrance } = useText();
  const { password } = settings;
  const { account } = useScope();
  const model = useModel((scope) => new PasswordModel(scope));
  const state = useSignal(model.state);
  return (
    <Section name={password.heading} hint={password.hint}>
      <form
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          void model.submit();
        }}
      >
        {/* Tells a password manager which of its entries to update. */}
        <input hidden readOnly name="username" autoComplete="username" value={account.name} />
        {(["current", "next", "repeated"] as const).map((field) => (
          <TextField
            key={field}
            label={password[field]}
            hint={field === "next" ? entrance.passwordHint : undefined}
            type="password"
            autoComplete={field === "current" ? "current-password" : "new-password"}
            required
            value={state[field]}
            onChange={(event) => model.type(field, event.target.value)}
          />
        ))}
        <FieldError>{state.error}</FieldError>
        <Button type="submit" isPending={state.isBusy}>
          {password.submit}
        </Button>
      </form>
    </Section>
  );
}
