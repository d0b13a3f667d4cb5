import { UserMinus } from "lucide-react";
import type { ReactNode } from "react";
import type { Id } from "../../../domain/model/id.ts";
import { ROLES } from "../../../domain/model/list.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { Select } from "../../ui/select.tsx";
import { SharingModel, type SharingState } from "./sharing-model.ts";
import styles from "./sharing.module.css";

export function SharingView({ id }: { id: Id }): ReactNode {
  const { sharing, common } = useText();
  const model = useModel((scope) => new SharingModel(scope, id));
  const state = useSignal(model.state);
  const { list, isOwner, members, question } = state;
  if (!list)
    return <Dialog heading={sharing.members} onClose={model.close} children={<p>{sharing.gone}</p>} />;

  if (question) {
    const words =
      question.kind === "leave"
        ? sharing.askLeave(list.name)
        : sharing.askHandOver(list.name, question.to.name);
    const buttons = (
      <>
        <Button onPress={() => model.ask(undefined)}>{common.cancel}</Button>
        <Button look="danger" onPress={model.agree}>
          {words.answer}
        </Button>
      </>
    );
    return (
      <Dialog
        key="question"
        role="alertdialog"
        heading={words.heading}
        onClose={() => model.ask(undefined)}
        buttons={buttons}
        children={<p>{words.warning}</p>}
      />
    );
  }

  return (
    <Dialog
      heading={sharing.heading(list.name)}
      onClose={model.close}
      buttons={!isOwner && <Button onPress={() => model.ask({ kind: "leave" })}>{sharing.leave}</Button>}
    >
      <ul aria-label={sharing.members} className={styles.people}>
        {members.map((member) => (
          <li key={member.id}>
            <bdi>{member.name}</bdi>
            {isOwner && member.role !== "owner" ? (
              <>
                <Select
                  label={sharing.roleOf(member.name)}
                  options={ROLES.toReversed()}
                  labelOf={(role) => sharing.roles[role]}
                  value={member.role}
                  onChange={(role) => model.setRole(member, role)}
                />
                <IconButton
                  icon={UserMinus}
                  label={sharing.remove(member.name)}
                  onPress={() => model.remove(member)}
                />
              </>
            ) : (
              <small>{sharing.roles[member.role]}</small>
            )}
          </li>
        ))}
      </ul>
      {isOwner && <Others others={state.others} model={model} />}
    </Dialog>
  );
}

function Others({ others, model }: Pick<SharingState, "others"> & { model: SharingModel }): ReactNode {
  const { sharing, common } = useText();
  return (
    <section aria-label={sharing.addPeople} className={styles.others}>
      <h3>{sharing.addPeople}</h3>
      {others === "unreachable" && (
        <p>
          {sharing.needsServer}{" "}
          <Button look="quiet" onPress={() => void model.loadPeople()}>
            {common.retry}
          </Button>
        </p>
      )}
      {typeof others !== "string" && (
        <p>{others.length === 0 ? sharing.nobodyElse : sharing.rolesExplained}</p>
      )}
      <ul className={styles.people}>
        {(typeof others === "string" ? [] : others).map((person) => (
          <li key={person.id}>
            <bdi>{person.name}</bdi>
            {(["viewer", "editor"] as const).map((role) => (
              <Button
                key={role}
                aria-label={sharing.addAs(person.name, sharing.roles[role])}
                onPress={() => model.setRole(person, role)}
              >
                {sharing.roles[role]}
              </Button>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
