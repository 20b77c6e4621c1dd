// An element that differs from the author's markup carries the author's values in one attribute, as JSON:
// `data-hasa-patched='{"role":null,"class~open":null,"class~":"tab"}'`. A key that ends in `~` has the spelling of an
// attribute that is patched in parts. The marker lets a copy of the HTML be put back as the author wrote it. And as
// every morph strips it, its loss says that the element's attributes are all the page's own.

import { attributeOf, type Text } from './parts.js';

export const MARKER = 'data-hasa-patched';

// A marker may also come from untrusted HTML, as sanitizers let `data-` attributes through. It must not be a way to
// write `onclick` or `href`, or to remove a `sandbox`. So it is believed only where that can do no harm, or where this
// page itself has written that entry.
const HARMLESS =
  /^(aria-\w+|role|tabindex|hidden|inert|disabled|open|title|class|(col|row)span|data-hasa-.*)$/;
const PROTECTIVE = /^(sandbox|rel|csp|credentialless|referrerpolicy)$/i;
const ownEntries = new Set<string>();

export function formatMarker(entries: [key: string, authored: Text][]): string {
  for (const [key, value] of entries) if (!isHarmless(key, value)) ownEntries.add(`${key}=${value}`);
  return entries.length ? JSON.stringify(Object.fromEntries(entries)) : '';
}

/** The entries of a marker that can be believed. */
export function parseMarker(text: Text): [key: string, authored: Text][] {
  try {
    return Object.entries(JSON.parse(text || '{}') as Record<string, Text>).filter(
      ([key, value]) =>
        /^[a-z][\w.:-]*(~|$)/i.test(key) &&
        (value === null || typeof value === 'string') &&
        (isHarmless(key, value) || ownEntries.has(`${key}=${value}`)),
    );
  } catch {
    return [];
  }
}

export function isSpelling(key: string): boolean {
  return key === `${attributeOf(key)}~`;
}

function isHarmless(key: string, value: Text): boolean {
  const attribute = attributeOf(key);
  // A spelling is used only where it says what the attribute says already.
  if (isSpelling(key)) return attribute === 'style' || attribute === 'class';
  return value === null ? !PROTECTIVE.test(attribute) : HARMLESS.test(attribute);
}
