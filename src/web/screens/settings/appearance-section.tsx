import type { ReactNode } from "react";
import { nameOfLanguage } from "../../messages/languages.ts";
import { useModel, useScope, useSignal } from "../../ui/hooks.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { PreferencesModel } from "./preferences-model.ts";
import { Section, SelectSetting, Setting } from "./section.tsx";

export function AppearanceSection(): ReactNode {
  const { text, language } = useScope();
  const { appearance, automatic } = text.settings;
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
      <SelectSetting
        name={text.language.name}
        example={text.language.hint}
        options={language.offered}
        labelOf={nameOfLanguage}
        value={language.chosen}
        onChange={language.choose}
      />
    </Section>
  );
}
