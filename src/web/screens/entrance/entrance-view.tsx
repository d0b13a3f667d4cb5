import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { useDocumentTitle, useText } from "../../ui/hooks.ts";
import { Logo } from "../../ui/logo.tsx";
import { TextField } from "../../ui/text-field.tsx";
import type { EntranceModel, EntranceState, Form } from "./entrance-model.ts";
import styles from "./entrance.module.css";

type Model = Pick<EntranceModel<unknown>, "start" | "submit" | "skipLink">;

/** Everything that comes before the app itself. */
export function EntranceView({ state, model }: { state: EntranceState<unknown>; model: Model }): ReactNode {
  const { entrance, common, people } = useText();
  const retry = <Button onPress={() => void model.start()}>{common.retry}</Button>;
  switch (state.kind) {
    case "signIn":
    case "setup":
    case "join":
    case "reset":
      return <AccountForm form={state} model={model} />;
    case "deadLink":
      return (
        <Card heading={people.links.deadHeading} intro={people.errors.deadLink}>
          <Button onPress={() => void model.skipLink()}>{people.links.goOn}</Button>
        </Card>
      );
    case "needsLink":
      return <Card heading={entrance.needsLinkHeading} intro={entrance.needsLink} />;
    case "unreachable":
      return <Card heading={entrance.unreachableHeading} intro={entrance.unreachable} children={retry} />;
    case "noStorage":
      return (
        <Card heading={entrance.storageHeading} intro={entrance.storage[state.reason]} children={retry} />
      );
    default:
      return null;
  }
}

function AccountForm({ form, model }: { form: Form; model: Model }): ReactNode {
  const { entrance, people } = useText();
  const { links } = people;
  const [name, setName] = useState(form.name ?? form.expired?.name ?? "");
  const [password, setPassword] = useState("");
  const isNewPassword = form.kind !== "signIn";
  const isNameFixed = form.kind === "reset";
  const { heading, intro, submit } = {
    signIn: {
      heading: entrance.signInHeading,
      intro: form.expired && entrance.expired,
      submit: entrance.signIn,
    },
    setup: { heading: entrance.setupHeading, intro: entrance.setupIntro, submit: entrance.setUp },
    join: { heading: links.joinHeading, intro: links.joinIntro, submit: entrance.setUp },
    reset: { heading: links.resetHeading, intro: links.resetIntro, submit: links.reset },
  }[form.kind];
  return (
    <Card heading={heading} intro={intro}>
      {form.replaces && <p>{links.replaces(form.replaces.name)}</p>}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void model.submit({ name, password });
        }}
      >
        <TextField
          label={entrance.name}
          name="username"
          autoComplete="username"
          autoCapitalize="none"
          autoFocus={!isNameFixed}
          readOnly={isNameFixed}
          required
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <TextField
          label={entrance.password}
          hint={isNewPassword ? entrance.passwordHint : undefined}
          name="password"
          type="password"
          autoFocus={isNameFixed}
          autoComplete={isNewPassword ? "new-password" : "current-password"}
          required
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <FieldError>{form.error}</FieldError>
        <Button type="submit" look="primary" isPending={form.isBusy}>
          {submit}
        </Button>
        {form.expired && <Button onPress={() => void model.start()}>{entrance.notNow}</Button>}
        {form.replaces && (
          <Button onPress={() => void model.skipLink()}>{links.stay(form.replaces.name)}</Button>
        )}
      </form>
    </Card>
  );
}

function Card({
  heading,
  intro,
  children,
}: {
  heading: string;
  intro: string | undefined;
  children?: ReactNode;
}): ReactNode {
  useDocumentTitle(heading);
  return (
    <main className={styles.entrance}>
      <Logo />
      <div>
        <h1>{heading}</h1>
        {intro !== undefined && <p className={styles.intro}>{intro}</p>}
      </div>
      {children}
    </main>
  );
}
