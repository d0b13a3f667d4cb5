import type { ReactNode } from "react";
import { settings } from "../../messages/en-more.ts";
import { useModel, useSignal } from "../../ui/hooks.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { PreferencesModel } from "./preferences-model.ts";
import { Section, Setting } from "./section.tsx";

export function AppearanceSection(): ReactNode {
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
