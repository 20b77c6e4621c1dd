/** True under the `development` export condition. Bundlers drop the code behind it from other builds. */
export const DEV: boolean = true;

const shown = new Set<string>();

/** Shows a warning in the console, once per message. Call it behind `if (DEV)`, so that its text is dropped too. */
export function warn(code: string, message: string, element?: Element): void {
  const text = `[hasa] ${code}: ${message}`;
  if (shown.has(text)) return;
  shown.add(text);
  console.warn(text, ...(element ? [element] : []));
}
