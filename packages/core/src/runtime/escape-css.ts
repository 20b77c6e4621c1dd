/** Makes text safe as a name in a selector, or inside its quotes. It stands for `CSS.escape`, which jsdom lacks. */
export function escapeCSS(text: string): string {
  return text.replace(/^[\d-]|[^\w\x80-\uffff-]/g, (unit) =>
    /[\d\s]/.test(unit) ? `\\${unit.charCodeAt(0).toString(16)} ` : `\\${unit}`,
  );
}
