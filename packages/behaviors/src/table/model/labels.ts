/** Fills the `{name}` places of a label. Others are left as they are written. */
export function fill(label: string, values: Record<string, string>): string {
  return label.replace(/\{([a-z]+)\}/g, (place, name: string) =>
    Object.hasOwn(values, name) ? values[name]! : place,
  );
}

/** Writes an attribute of a generated element, or with `null` removes it, unless it is so already. */
export function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const numberFormats = new Map<string, Intl.NumberFormat>();

export function formatCount(count: number, lang: string): string {
  if (!numberFormats.has(lang)) numberFormats.set(lang, new Intl.NumberFormat(lang));
  return numberFormats.get(lang)!.format(count);
}
