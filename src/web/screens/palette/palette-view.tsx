import type { ReactNode } from "react";
import { iconOf } from "../../ui/choice-icon.tsx";
import { Combo } from "../../ui/combo.tsx";
import { Overlay } from "../../ui/dialog.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { writeKeys } from "../../ui/keys.ts";
import { PaletteModel } from "./palette-model.ts";

export function PaletteView(): ReactNode {
  const text = useText();
  const model = useModel((scope) => new PaletteModel(scope, writeKeys));
  const { typed, choices } = useSignal(model.state);
  return (
    <Overlay label={text.commands.palette} onClose={model.close}>
      <Combo
        label={text.commands.palette}
        isForTyping
        typed={typed}
        onType={model.type}
        options={choices}
        iconOf={iconOf}
      />
    </Overlay>
  );
}
