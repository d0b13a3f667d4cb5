import { MAX_LABEL_LENGTH } from "../../protocol/accounts.ts";

/** Accounts, invitations, devices and tokens. */
export const people = {
  offline: "You're offline. This needs a connection to the server.",
  revoke: "Revoke",
  done: "Done",
  copy: "Copy",
  copied: "Copied",
  onlyHere:
    "This address works only on this computer. For other devices, open Tickmark at one that they can reach.",
  copyByHand: "The browser won't copy it. It is selected, so copy it yourself.",
  errors: {
    deadLink: "This link has been used, has expired or is incomplete. Ask the administrator for a new one.",
    adminOnly: "Only the administrator can do that.",
    notYourself: "You can't do that to your own account.",
    notFound: "It is already gone.",
    invalidLabel: `A label has 1 to ${MAX_LABEL_LENGTH} characters.`,
  },

  links: {
    joinHeading: "You're invited",
    joinIntro: "Choose a name and a password. Others on this server will see the name.",
    resetHeading: "Choose a new password",
    resetIntro: "You will be signed out everywhere else.",
    reset: "Set password",
    replaces: (name: string): string =>
      `This browser is signed in as ${name}. Going on ends that sign-in. Unsent changes wait here until ${name} signs in again.`,
    stay: (name: string): string => `Stay signed in as ${name}`,
    deadHeading: "This link no longer works",
    goOn: "Go to Tickmark",
  },

  devices: {
    heading: "Devices",
    hint: "The browsers that are signed in to your account.",
    name: (browser: string, system: string): string =>
      `${browser || "Unknown browser"}${system && ` on ${system}`}`,
    current: "This device",
    lastUsed: (when: string): string => `Last used: ${when}`,
    signOut: "Sign out",
    signOutOne: (name: string): string => `Sign out ${name}`,
    signedOut: (name: string): string => `Signed out ${name}`,
  },

  tokens: {
    heading: "Tokens",
    hint: "A token lets a script or another app use your tasks without your password.",
    unnamed: "Unnamed token",
    label: "Token label",
    example: "What will use it?",
    make: "Make token",
    made: (label: string): string => `Token for ${label}`,
    madeAt: (when: string): string => `Made: ${when}`,
    shownOnce: "Copy it now. It won't be shown again.",
    revokeOne: (name: string): string => `Revoke ${name}`,
    question: (name: string): string => `Revoke ${name}?`,
    warning: "Whatever uses this token loses access at once. This can't be undone.",
    revoked: (name: string): string => `Revoked ${name}`,
  },

  admin: {
    heading: "People",
    hint: "You administer this server. Nobody can join without a link from you.",
    you: "You, the administrator",
    invite: "Invite someone",
    link: (name: string | undefined): string =>
      name === undefined ? "Invitation link" : `Password link for ${name}`,
    linkHint: (until: string): string => `Works once. It won't be shown again. Expires: ${until}`,
    pending: (until: string): string => `Not used yet. Expires: ${until}`,
    revoked: "Link revoked",
    reset: "Reset password",
    resetOne: (name: string): string => `Reset password of ${name}`,
    remove: "Remove",
    removeOne: (name: string): string => `Remove ${name}`,
    question: (name: string): string => `Remove ${name}?`,
    warning:
      "Their account, and every list that is theirs alone, will be deleted for good. Shared lists stay with the other members.",
    removed: (name: string): string => `Removed ${name}`,
  },
};
