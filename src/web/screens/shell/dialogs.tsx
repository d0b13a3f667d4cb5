import { useCallback, type ReactNode } from "react";
import type { DialogRequest } from "../../navigation/dialogs.ts";
import { Boundary } from "../../ui/boundary.tsx";
import { Overlay } from "../../ui/dialog.tsx";
import { useFileDrop } from "../../ui/file-drop.ts";
import { useScope, useSignal } from "../../ui/hooks.ts";
import { later } from "../../ui/later.tsx";
import { HelpView } from "../help/help-view.tsx";
import { NamingView } from "../naming/naming-view.tsx";
import { PaletteView } from "../palette/palette-view.tsx";
import { PickerView } from "../pickers/picker-view.tsx";

// Those that a key opens and that are typed into straight away are not loaded on demand, or keys would be lost.
const ImportView = later(async () => (await import("../transfer/import-view.tsx")).ImportView);
const SharingView = later(async () => (await import("../sharing/sharing-view.tsx")).SharingView);

/** Shows the dialog that some screen has asked for. */
export function Dialogs(): ReactNode {
  const { dialog, emit, text } = useScope();
  const request = useSignal(dialog);
  const close = useCallback(() => emit({ type: "dialog", dialog: undefined }), [emit]);
  useFileDrop(useCallback((file) => emit({ type: "dialog", dialog: { name: "import", file } }), [emit]));
  if (!request) return null;
  return (
    <Boundary
      key={JSON.stringify(request)}
      frame={(failure) => <Overlay label={text.broken.heading} onClose={close} children={failure} />}
    >
      {viewOf(request, close)}
    </Boundary>
  );
}

function viewOf(request: DialogRequest, close: () => void): ReactNode {
  switch (request.name) {
    case "picker":
      return <PickerView picker={request.picker} ids={request.ids} />;
    case "sharing":
      return <SharingView id={request.id} />;
    case "import":
      return <ImportView file={request.file} />;
    case "palette":
      return <PaletteView />;
    case "help":
      return <HelpView onClose={close} />;
    default:
      return <NamingView request={request} />;
  }
}
