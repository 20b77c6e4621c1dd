/** Where `filterable` and `pageable` can go. */
export const HOSTS = 'table, tr, ul, ol, menu, dl, [role=list], [role=listbox]';

/** The table of a row, or else the host itself. */
export function containerOf(host: HTMLElement): HTMLElement | null {
  return host.localName === 'tr' ? host.closest('table') : host;
}
