const MODIFIERS = ['ctrl', 'meta', 'alt', 'shift'] as const;

export const KEY_ADVICE = 'Write one key after any of mod+, ctrl+, meta+, alt+ and shift+.';

/** Makes the test for a combination such as `mod+k`, if that is one. Modifiers that it does not name must be up. */
export function keyFilter(combination: string): ((event: KeyboardEvent) => boolean) | undefined {
  // Node.js 20 has no navigator, and the Vite plugin reads keys there.
  const mod = /Mac|iP/.test(globalThis.navigator?.platform) ? 'meta' : 'ctrl';
  const parts = combination.toLowerCase().split(/\+(?!$)/);
  const key = parts.pop()!.replace(/^space$/, ' ');
  const held = parts.map((part) => (part === 'mod' ? mod : part));
  if (!key || /.\+$/.test(key) || held.some((part) => !MODIFIERS.includes(part as 'alt'))) return undefined;
  // Whether a digit or a symbol takes Shift depends on the layout.
  const anyShift = /^[^\p{L} ]$/u.test(key) && !held.includes('shift');

  return (event) => {
    // Autofill sends key events that have no key.
    const typed = event.key?.toLowerCase();
    // A Cyrillic layout, Option on a Mac, or Shift on a digit types something else. Then the key's place counts.
    const place = held.length && !/^[a-z\d]$/.test(typed) && /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
    const byPlace =
      place && place.toLowerCase() === key && (typed > '~' || typed === 'dead' || /\d/.test(key));
    return (
      !event.isComposing &&
      // Safari ends a composition before the keydown that ended it.
      event.keyCode !== 229 &&
      (typed === key || !!byPlace) &&
      MODIFIERS.every(
        (name) =>
          event[`${name}Key`] === held.includes(name) || (anyShift && typed === key && name === 'shift'),
      )
    );
  };
}
