import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useDocumentTitle, useText } from "../../ui/hooks.ts";
import { Logo } from "../../ui/logo.tsx";
import { FieldError } from "../../ui/notice.tsx";
import { TextField } from "../../ui/text-field.tsx";
import type { EntranceModel, EntranceState, Form } from "./entrance-model.ts";
import styles from "./entrance.module.css";

type Model = Pick<EntranceModel<unknown>, "start" | "submit">;

/** Everything that comes before the app itself. */
export function EntranceView({ state, model }: { state: EntranceState<unknown>; model: Model }): ReactNode {
  const { entrance, common } = useText();
  const retry = <Button onPress={() => void model.start()}>{common.retry}</Button>;
  switch (state.kind) {
    case "signIn":
    case "setup":
      return <AccountForm form={state} model={model} />;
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
  const { entrance } = useText();
  const [name, setName] = useState(form.expired?.name ?? "");
  const [password, setPassword] = useState("");
  const isSetup = form.kind === "setup";
  return (
    <Card
      heading={isSetup ? entrance.setupHeading : entrance.signInHeading}
      intro={isSetup ? entrance.setupIntro : form.expired && entrance.expired}
    >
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
          autoFocus
          required
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <TextField
          label={entrance.password}
          hint={isSetup ? entrance.passwordHint : undefined}
          name="password"
          type="password"
          autoComplete={isSetup ? "new-password" : "current-password"}
          required
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <FieldError>{form.error}</FieldError>
        <Button type="submit" look="primary" isPending={form.isBusy}>
          {isSetup ? entrance.setUp : entrance.signIn}
        </Button>
        {form.expired && <Button onPress={() => void model.start()}>{entrance.notNow}</Button>}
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
