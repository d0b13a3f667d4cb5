import type { ReactNode } from "react";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { PreferencesModel } from "./preferences-model.ts";
import { Section, Setting } from "./section.tsx";

export function AppearanceSection(): ReactNode {
  const { settings } = useText();
  const { appearance, automatic } = settings;
  const model = useModel((scope) => new PreferencesModel(scope));
  const { theme } = useSignal(model.state);
  return (
    <Section name={appearance.heading}>
      <Setting name={appearance.theme}>
        <Segmented
          label={appearance.theme}
          options={{ automatic, ...appearance.themes }}
          value={theme ?? "automatic"}
          onChange={(choice) => model.choose({ theme: choice === "automatic" ? null : choice })}
        />
      </Setting>
    </Section>
  );
}
