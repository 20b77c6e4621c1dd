/** Replaces the rows of a section. The behaviors notice by themselves. */
export function fillRows(section: Element, rows: string[][]): void {
  const fragment = new DocumentFragment();
  for (const texts of rows) {
    const row = fragment.appendChild(document.createElement('tr'));
    for (const text of texts) row.insertCell().textContent = text;
  }
  section.replaceChildren(fragment);
}
