export const TITLE = "Literally TypeScript";

export const DESCRIPTION =
  "A handbook of TypeScript's literal types, as const, satisfies and as, in which the compiler proves every example.";
