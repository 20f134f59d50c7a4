/** Rejects a program that React rejects. The wording is ours; only the throw is React's. */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(message);
}
