/** Runs users' code, and passes on what it throws or rejects with. */
export function attempt(action: () => unknown, onError: (cause: unknown) => void): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch(onError);
  } catch (cause) {
    onError(cause);
  }
}
