import { useState, type ReactNode } from "react";
import { useText } from "../../ui/hooks.ts";
import { PageFrame } from "../../ui/page.tsx";
import { RemindersSection } from "../reminders/reminders-section.tsx";
import { TransferSection } from "../transfer/transfer-section.tsx";
import { AccountSection } from "./account-section.tsx";
import { AppearanceSection } from "./appearance-section.tsx";
import { ConnectSection } from "./connect-section.tsx";
import { DatesSection } from "./dates-section.tsx";
import { DevicesSection } from "./devices-section.tsx";
import { PasswordSection } from "./password-section.tsx";
import { PeopleSection } from "./people-section.tsx";
import { TokensSection } from "./tokens-section.tsx";

/** A column of sections that know nothing of each other. */
export function SettingsScreen({ onSignOut }: { onSignOut: () => void }): ReactNode {
  const { settings } = useText();
  const [tokensMade, setTokensMade] = useState(0);
  return (
    <PageFrame heading={settings.heading} subheading={settings.subheading}>
      <AppearanceSection />
      <DatesSection />
      <RemindersSection />
      <PeopleSection />
      <TransferSection />
      <ConnectSection onTokenMade={() => setTokensMade((count) => count + 1)} />
      <PasswordSection />
      <DevicesSection />
      <TokensSection key={tokensMade} />
      <AccountSection onSignOut={onSignOut} />
    </PageFrame>
  );
}
