import type { ReactNode } from "react";
import { useScope, useSignal } from "../../ui/hooks.ts";
import { HelpView } from "../help/help-view.tsx";
import { NamingView } from "../naming/naming-view.tsx";
import { PaletteView } from "../palette/palette-view.tsx";
import { PickerView } from "../pickers/picker-view.tsx";
import { SharingView } from "../sharing/sharing-view.tsx";

/** Shows the dialog that some screen has asked for. */
export function Dialogs(): ReactNode {
  const { dialog, emit } = useScope();
  const request = useSignal(dialog);
  if (!request) return null;
  const key = JSON.stringify(request);
  switch (request.name) {
    case "picker":
      return <PickerView key={key} picker={request.picker} ids={request.ids} />;
    case "sharing":
      return <SharingView key={key} id={request.id} />;
    case "palette":
      return <PaletteView />;
    case "help":
      return <HelpView onClose={() => emit({ type: "dialog", dialog: undefined })} />;
    default:
      return <NamingView key={key} request={request} />;
  }
}
