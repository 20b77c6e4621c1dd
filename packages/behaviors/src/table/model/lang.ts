/** The nearest `lang`, across shadow roots. Where there is none or it is malformed, the browser's language. */
export function langOf(element: Element): string {
  let at: Element | undefined = element;
  while (at && !at.closest('[lang]')) at = (at.getRootNode() as ShadowRoot).host;
  const tag = at?.closest('[lang]')!.getAttribute('lang')!.trim().replaceAll('_', '-');
  try {
    // This also refuses tags that are missing or empty.
    return Intl.getCanonicalLocales(tag ?? '')[0]!;
  } catch {
    return navigator.language;
  }
}
