const slide = (item: string, host = ''): string =>
  [`> ${item}`, `> :is([role=none], [role=presentation]) > ${item}`, `::slotted(${item})`]
    .map((inner) => `[data-hasa-slides]${host} ${inner}`)
    .join(', ');

const AT_REST = '[data-hasa-moved]:not([data-hasa-swiping])';

export const CSS = `
[data-hasa-slides] {
  --swipe-fraction: 0;
  --slides-sign: 1;
  overflow: clip;
  padding: 0;
  list-style: none;
}
[data-hasa-slides]:not([hidden]) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
[data-hasa-slides]:dir(rtl) {
  --slides-sign: -1;
}
[data-hasa-slides] > :is([role=none], [role=presentation]):not([hidden]):has(> [data-hasa-slide]) {
  display: contents;
}
${slide('[data-hasa-slide]')} {
  --slides-offset: 1;
  grid-area: 1 / 1;
  box-sizing: border-box;
  inline-size: 100%;
  margin: 0;
  visibility: hidden;
  translate: calc((var(--slides-offset) - var(--swipe-fraction)) * var(--slides-sign) * 100%);
}
${slide('[data-hasa-slide]:is(img, video, canvas, svg)')} {
  block-size: auto;
}
${slide(':is([data-hasa-slide=before], [data-hasa-slide=previous])')} {
  --slides-offset: -1;
}
${slide('[data-hasa-slide=current]')} {
  --slides-offset: 0;
  visibility: inherit;
}
${slide('[data-hasa-slide=next]', '[data-hasa-swiping=next]')},
${slide('[data-hasa-slide=previous]', '[data-hasa-swiping=previous]')} {
  visibility: inherit;
}
@media (prefers-reduced-motion: no-preference) {
  ${slide('[data-hasa-slide]', AT_REST)} {
    transition: translate 0.3s, visibility 0.3s;
  }
  ${slide('[data-hasa-slide=current]', AT_REST)} {
    transition-property: translate;
  }
}`;
