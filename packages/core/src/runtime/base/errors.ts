import { getAttribute, read } from './dom.js';

/** Where a `BehaviorError` happened. */
export interface BehaviorErrorOptions {
  /** The name of the behavior. */
  behavior?: string | undefined;
  /** The host. The message starts with its tag. */
  element?: Element | undefined;
  /** What was thrown. */
  cause?: unknown;
}

/** Every error that Hasa throws or reports. */
export class BehaviorError extends Error {
  override readonly name = 'BehaviorError';
  /** Names the kind of error, and stays the same between releases. */
  declare readonly code: string;
  /** The name of the behavior, where the error concerns one. */
  declare readonly behavior: string | undefined;
  /** The host, where the error concerns one. */
  declare readonly element: Element | undefined;

  /** Also true of the errors of another copy of Hasa on the page. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === 'BehaviorError';
  }

  /** The message reads `[hasa] code: <tag has="…"> problem`, so `problem` starts with a verb if there is an element. */
  constructor(code: string, problem: string, options: BehaviorErrorOptions = {}) {
    const { behavior, element } = options;
    super(`[hasa] ${code}: ${element ? describe(element) + ' ' : ''}${problem}`, options);
    Object.assign(this, { code, behavior, element });
  }
}

/** An element as its author would know it. */
export function describe(element: Element): string {
  let text = read(element, 'localName');
  for (const name of ['id', 'has']) {
    const value = getAttribute.call(element, name);
    if (value) text += ` ${name}="${value.slice(0, 80)}"`;
  }
  return `<${text}>`;
}

/** What a thrown value says, for a message. An object may have no way to become text. */
export function reasonOf(cause: unknown): string {
  return (cause as Error | undefined)?.message ?? (cause === Object(cause) ? 'see the cause' : String(cause));
}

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
