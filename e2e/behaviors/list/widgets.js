import { carousel, list } from './support.js';

const MIXED = [
  'A',
  '<li id="own" aria-selected="true">B</li>',
  '<li disabled>C</li>',
  '<li hidden>D</li>',
  'E',
];
const panels = '<section>First</section><section hidden>Second</section>';
const slides = (tag, items) =>
  `<div has="carousel" aria-label="Photos"><${tag} id="list" has="slides">${items}</${tag}></div>`;

/** Markup for each behavior alone, and for the ways that they combine. Each has a list with the id `list`. */
export const WIDGETS = {
  ...Object.fromEntries(
    ['selectable', 'arrow-keys', 'typeahead', 'swipe', 'autoplay', 'listbox', 'slides'].map((name) => [
      name,
      list(`has="${name}" style="color:#111"`, MIXED),
    ]),
  ),
  ...Object.fromEntries(
    ['list-wrapper', 'step-buttons', 'page-dots'].map((name) => [
      name,
      `<div has="${name}">${list('has="listbox"', MIXED)}</div>`,
    ]),
  ),
  'multiple listbox': list('has="listbox" selectable-multiple arrow-keys-orientation="horizontal"', MIXED),
  'named wrappers': `${list('has="listbox"')}<div has="step-buttons page-dots" list-wrapper-for="list"></div>
    <input aria-label="Find" has="list-wrapper arrow-keys" list-wrapper-for="list">`,
  'radio group':
    '<div id="list" role="radiogroup" aria-label="Size" has="arrow-keys"><span>S</span><span>M</span></div>',
  grid: `<table has="list-wrapper arrow-keys" aria-label="Rows"><thead><tr><th>Name</th></tr></thead>
    <tbody id="list" has="selectable" selectable-multiple><tr><td>A</td></tr><tr><td>B</td></tr></tbody></table>`,
  'tabs of buttons': `<div id="list" has="tabs" aria-label="Parts"><button>A</button><button>B</button></div>${panels}`,
  'tabs in a wrapper': `<div has="step-buttons"><ul id="list" has="tabs" aria-label="Parts"><li>A</li><li>B</li></ul></div>${panels}`,
  carousel: carousel('has="carousel autoplay"'),
  'carousel of images': slides('div', '<img alt="Cat"><img alt="Dog">'),
  'carousel of figures': slides('div', '<figure><figcaption>A</figcaption></figure><figure>B</figure>'),
  'carousel of links': slides('div', '<a href="#a">A</a><a href="#b">B</a>'),
  'carousel of list items': slides('ul', '<li>A</li><li>B</li>'),
};
