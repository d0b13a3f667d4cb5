import type { ReadonlySignal } from "@preact/signals-core";
import type { ReactNode } from "react";
import { I18nProvider } from "react-aria-components";
import type { Messages } from "./messages/en.ts";
import type { Scope } from "./scope/scope.ts";
import type { EntranceModel } from "./screens/entrance/entrance-model.ts";
import { EntranceView } from "./screens/entrance/entrance-view.tsx";
import type { MessagesModel } from "./screens/messages/messages-model.ts";
import { MessagesView } from "./screens/messages/messages-view.tsx";
import { ShellScreen } from "./screens/shell/shell-screen.tsx";
import { ScopeContext, TextContext, useSignal } from "./ui/hooks.ts";

interface Props {
  readonly entrance: EntranceModel<Scope>;
  readonly messages: MessagesModel;
  readonly update: ReadonlySignal<(() => void) | undefined>;
}

export function App({ text, ...props }: Props & { text: Messages }): ReactNode {
  return (
    <I18nProvider locale={text.locale}>
      <TextContext value={text} children={<Screens {...props} />} />
    </I18nProvider>
  );
}

function Screens({ entrance, messages, update }: Props): ReactNode {
  const onUpdate = useSignal(update);
  const state = useSignal(entrance.state);
  if (state.kind !== "inside") return <EntranceView state={state} model={entrance} />;
  return (
    <ScopeContext value={state.session}>
      <ShellScreen
        onUpdate={onUpdate}
        onSignIn={entrance.signInAgain}
        onSignOut={() => void entrance.signOut()}
      />
      <MessagesView model={messages} />
    </ScopeContext>
  );
}
