const SHOWN_ATTRIBUTES = new Set(['has', 'aria-sort']);

/** Keeps `output` showing the markup of a header row, with only the attributes that tell its story. */
export function showMarkup(row: HTMLTableRowElement, output: Element): void {
  const render = (): void => {
    const cells = [...row.cells].map((cell) => `  ${markupOf(cell)}\n`);
    output.textContent = `${startTag(row)}\n${cells.join('')}</tr>`;
  };
  new MutationObserver(render).observe(row, { attributes: true, childList: true, subtree: true });
  render();
}

function markupOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent?.trim() ?? '';
  return `${startTag(node)}${[...node.childNodes].map(markupOf).join('')}</${node.localName}>`;
}

function startTag(element: Element): string {
  const shown = [...element.attributes].filter(({ name }) => SHOWN_ATTRIBUTES.has(name));
  return `<${element.localName}${shown.map(({ name, value }) => ` ${name}="${value}"`).join('')}>`;
}
