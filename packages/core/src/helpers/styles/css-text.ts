/** The attribute that keeps behaviors' styles off an element and all in it. */
export const UNSTYLED = 'data-unstyled';

const GUARD = `:where(:not([${UNSTYLED}], [${UNSTYLED}] *))`;

/** Makes each selector of a list skip unstyled elements, at no cost in specificity. */
export function skipUnstyled(selectors: string): string {
  let depth = 0;
  /** Where the present compound selector starts, until it has its guard. */
  let start: number | undefined = 0;
  return selectors.replace(/\\.|"(?:\\.|[^"])*"|::|[(), ]|$/g, (token, index: number) => {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (depth) return token;
    if (token === ' ') start = index + 1;
    if (!['::', ',', ''].includes(token)) return token;
    // `:host` matches nothing with more added, and a bare `::highlight()` is quicker left alone.
    const skip = start === undefined || /^(:host|$)/.test(selectors.slice(start, index));
    start = undefined;
    return skip ? token : GUARD + token;
  });
}
