import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { TextField } from "../../ui/text-field.tsx";
import { AskFirst } from "./ask-first.tsx";
import { CopyField } from "./copy-field.tsx";
import { CredentialsModel } from "./credentials-model.ts";
import { NewTokenModel } from "./new-token-model.ts";
import { Section, Setting, Unavailable } from "./section.tsx";
import styles from "./settings.module.css";

export function TokensSection(): ReactNode {
  const { tokens, revoke } = useText().people;
  const model = useModel((scope) => new CredentialsModel(scope, "token"));
  const maker = useModel((scope) => new NewTokenModel(scope, model.refresh));
  const { value: rows, error } = useSignal(model.state);
  const { made } = useSignal(maker.state);
  return (
    <Section name={tokens.heading} hint={tokens.hint}>
      <Unavailable reason={error} onRetry={model.refresh} />
      {rows?.map((row) => (
        <Setting key={row.id} name={row.name} hint={row.detail}>
          <AskFirst
            verb={revoke}
            label={tokens.revokeOne(row.name)}
            question={tokens.question(row.name)}
            warning={tokens.warning}
            onConfirm={() => void model.revoke(row)}
          />
        </Setting>
      ))}
      {(error === undefined || made) && <NewTokenForm model={maker} />}
    </Section>
  );
}

function NewTokenForm({ model }: { model: NewTokenModel }): ReactNode {
  const { tokens, done } = useText().people;
  const { label, isBusy, error, made } = useSignal(model.state);
  if (made)
    return (
      <CopyField label={tokens.made(made.label)} value={made.token} hint={tokens.shownOnce} autoFocus>
        <Button onPress={() => model.dismiss()}>{done}</Button>
      </CopyField>
    );
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        void model.submit();
      }}
    >
      <TextField
        label={tokens.label}
        placeholder={tokens.example}
        autoComplete="off"
        required
        value={label}
        onChange={(event) => model.type(event.target.value)}
      />
      <FieldError>{error}</FieldError>
      <Button type="submit" isPending={isBusy}>
        {tokens.make}
      </Button>
    </form>
  );
}
