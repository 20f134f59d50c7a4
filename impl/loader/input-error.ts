/** Wrong usage, or an input that cannot be loaded. Its message names the cause and the fix. */
export class InputError extends Error {
  override name = 'InputError';
}

/** By name, because an error that crossed from a worker has lost its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return String((error as Error | null)?.message ?? error);
}

/** What a file system's error says, without its code, call and path. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: |, \w+ '.*/gs, '');
}
