export const Exit = { valid: 0, invalid: 1, trouble: 2 } as const;

/** Ends the command, or its work on one file, with this message and exit code 2. */
export class Failure extends Error {}

export class Misuse extends Failure {}
