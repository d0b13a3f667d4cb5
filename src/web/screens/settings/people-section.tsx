import type { ReactNode } from "react";
import type { Account } from "../../../protocol/accounts.ts";
import { Button } from "../../ui/button.tsx";
import { useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { AskFirst } from "./ask-first.tsx";
import { CopyField } from "./copy-field.tsx";
import { PeopleModel, type LinkRow } from "./people-model.ts";
import { Section, Setting, Unavailable } from "./section.tsx";
import styles from "./settings.module.css";

export function PeopleSection(): ReactNode {
  const { admin } = useText().people;
  const model = useModel((scope) => new PeopleModel(scope));
  const { isAdmin, value, error } = useSignal(model.state);
  if (!isAdmin) return null;
  return (
    <Section name={admin.heading} hint={admin.hint}>
      <Unavailable reason={error} onRetry={model.refresh} />
      {value?.people.map((person) => (
        <PersonLine key={person.id} person={person} model={model} />
      ))}
      {value?.links.map((link) => (
        <LinkLine key={link.id} link={link} model={model} />
      ))}
      {value && (
        <div>
          <Button onPress={() => void model.makeLink()}>{admin.invite}</Button>
        </div>
      )}
    </Section>
  );
}

function PersonLine({ person, model }: { person: Account; model: PeopleModel }): ReactNode {
  const { admin } = useText().people;
  const { id, name } = person;
  if (id === useScope().userId) return <Setting name={name} hint={admin.you} children={null} />;
  return (
    <Setting name={name}>
      <div className={styles.buttons}>
        <Button aria-label={admin.resetOne(name)} onPress={() => void model.makeLink(person)}>
          {admin.reset}
        </Button>
        <AskFirst
          verb={admin.remove}
          label={admin.removeOne(name)}
          question={admin.question(name)}
          warning={admin.warning}
          onConfirm={() => void model.remove(person)}
        />
      </div>
    </Setting>
  );
}

function LinkLine({ link, model }: { link: LinkRow; model: PeopleModel }): ReactNode {
  const { admin, revoke } = useText().people;
  const button = <Button onPress={() => void model.revokeLink(link.id)}>{revoke}</Button>;
  return link.path === undefined ? (
    <Setting name={link.name} hint={admin.pending(link.until)}>
      {button}
    </Setting>
  ) : (
    <CopyField
      label={link.name}
      value={location.origin + link.path}
      hint={admin.linkHint(link.until)}
      autoFocus
    >
      {button}
    </CopyField>
  );
}
