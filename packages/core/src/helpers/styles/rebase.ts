/**
 * A comment, an escape, a string, a `url()` or a bracket. The first three are matched whole, so that what looks like
 * a URL inside one is passed over.
 */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\.|("(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*')|(?<![\w-])url\(\s*("(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|(?:\\[\da-f]{1,6}\s|\\.|[^\s"'()\\])+)\s*\)|(image-set)?\(|\)/gi;

/** Makes the URLs in a file's CSS absolute, as a constructed sheet would resolve them against the page. */
export function rebase(css: string, base: string): string {
  /** For each open bracket, whether the strings right inside it are URLs. */
  const brackets: boolean[] = [];
  return css.replace(TOKEN, (token, string?: string, url?: string, imageSet?: string) => {
    if (token === '(' || imageSet) brackets.push(!!imageSet);
    if (token === ')') brackets.pop();
    const written = url ?? (brackets.at(-1) ? string : undefined);
    const path = decodeEscapes(written?.replace(/^["']|["']$/g, '') ?? '');
    if (/^(#|\/\/|[a-z][\w+.-]*:|$)/i.test(path)) return token;
    return `url(${JSON.stringify(new URL(path, base).href)})`;
  });
}

function decodeEscapes(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_escape, hex?: string, character?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character!,
  );
}
