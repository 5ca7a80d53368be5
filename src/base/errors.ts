/** A fault whose message names the cause and the fix, and so is fit to show as it is. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
