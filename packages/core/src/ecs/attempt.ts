/** Runs users' code, and passes on what it throws or rejects with. */
export function attempt(action: () => unknown, onError: (cause: unknown) => void): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch(onError);
  } catch (cause) {
    onError(cause);
  }
}

/** What was thrown, for a message. */
export function reasonOf(cause: unknown): string {
  return typeof cause === 'string' ? cause : ((cause as Error | undefined)?.message ?? 'see the cause');
}
