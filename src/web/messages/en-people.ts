/** Accounts, invitations, devices and tokens. */
export const people = {};
