// Shows each example's markup beside it, with its `has` marked.

for (const stage of document.querySelectorAll('.stage')) {
  const lines = stage.innerHTML.split('\n').filter((line) => line.trim());
  const indent = lines[0]!.search(/\S/);
  const markup = lines.map((line) => line.slice(indent)).join('\n');
  // The classes are only this page's looks.
  showMarkup(
    markup.replaceAll(/(?<!value)=""| class=".*?"/g, ''),
    stage.parentElement!.querySelector('pre code')!,
  );
}

export function showMarkup(markup: string, output: Element): void {
  const parts = markup
    .split(/(has="[^"]*")/)
    .map((text, index) =>
      index % 2 ? Object.assign(document.createElement('b'), { textContent: text }) : text,
    );
  output.replaceChildren(...parts);
}
