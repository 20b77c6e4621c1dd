// The ways in which a server may write the same markup.

const withIds = (html) => {
  let count = 0;
  // What is in a template gets copied, so ids there would be doubled.
  return html.replace(/<template.*?<\/template>|<[a-z][^\s>]*(?=([^>]*)>)/gs, (start, rest) =>
    rest === undefined || /\sid=/.test(rest) ? start : `${start} id="e${++count}"`,
  );
};
const tight = (html) => html.replace(/>\s+</g, '><');
const spaced = (html) => html.replace(/>\s*<(?!\/textarea)/g, '>\n  <');

export const markups = {
  'no ids, no white space': tight,
  'no ids, white space': spaced,
  'ids, no white space': (html) => withIds(tight(html)),
  'ids, white space': (html) => withIds(spaced(html)),
};

/** The page around an entry. The version shows that a writer has done its work. */
export function frame(html, version) {
  return `<main>${html}<input aria-label="Note"><button type="button" data-ping="">Ping</button>
    <small data-version="">${version}</small></main>`;
}
