/** The nearest `lang`, across shadow roots. Where there is none or it is malformed, the browser's language. */
export function langOf(element: Element): string {
  let at: Element | undefined = element;
  while (at && !at.closest('[lang]')) at = (at.getRootNode() as ShadowRoot).host;
  const tag = at?.closest('[lang]')!.getAttribute('lang')!.trim().replaceAll('_', '-');
  return canonical(tag ?? '') ?? browserLanguage();
}

/** Under a system locale such as `C`, the browser's own tag is malformed too. */
export function browserLanguage(): string {
  return canonical(navigator.language) ?? 'en';
}

function canonical(tag: string): string | undefined {
  try {
    // This also refuses an empty tag.
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
