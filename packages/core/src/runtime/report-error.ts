/**
 * Reports an error as uncaught, and goes on. It is the platform's `reportError`, but also works where that is
 * missing, as in jsdom and happy-dom: the window gets an `error` event, and the console shows it unless that is canceled.
 */
export function reportError(error: unknown): void {
  if (globalThis.reportError) return globalThis.reportError(error);
  const view = globalThis.document?.defaultView;
  const init = { error, message: (error as Error | undefined)?.message, cancelable: true };
  if (!view || view.dispatchEvent(new view.ErrorEvent('error', init))) console.error(error);
}
