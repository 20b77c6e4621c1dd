// Makes every ready-made behavior work, and downloads each at its first use.

import 'hasa/global';
import { defineLazy } from 'hasa';

// A declaration file keeps exports and drops imports, so this is what brings the names' types.
export type * from './index.js';

// Written out, as a bundler makes a chunk only of an import that it can read.
const entries = {
  'arrow-keys': () => import('./define/arrow-keys.js'),
  'auto-submit': () => import('./define/auto-submit.js'),
  autoplay: () => import('./define/autoplay.js'),
  button: () => import('./define/button.js'),
  carousel: () => import('./define/carousel.js'),
  'column-picker': () => import('./define/column-picker.js'),
  combobox: () => import('./define/combobox.js'),
  conditional: () => import('./define/conditional.js'),
  'copy-button': () => import('./define/copy-button.js'),
  disableable: () => import('./define/disableable.js'),
  disclosure: () => import('./define/disclosure.js'),
  dismissible: () => import('./define/dismissible.js'),
  exportable: () => import('./define/exportable.js'),
  filterable: () => import('./define/filterable.js'),
  'focus-lock': () => import('./define/focus-lock.js'),
  focusable: () => import('./define/focusable.js'),
  'list-wrapper': () => import('./define/list-wrapper.js'),
  listbox: () => import('./define/listbox.js'),
  menu: () => import('./define/menu.js'),
  modal: () => import('./define/modal.js'),
  'page-dots': () => import('./define/page-dots.js'),
  pageable: () => import('./define/pageable.js'),
  repeatable: () => import('./define/repeatable.js'),
  'select-all': () => import('./define/select-all.js'),
  selectable: () => import('./define/selectable.js'),
  slides: () => import('./define/slides.js'),
  sortable: () => import('./define/sortable.js'),
  'step-buttons': () => import('./define/step-buttons.js'),
  'submit-button': () => import('./define/submit-button.js'),
  swipe: () => import('./define/swipe.js'),
  tabs: () => import('./define/tabs.js'),
  tooltip: () => import('./define/tooltip.js'),
  typeahead: () => import('./define/typeahead.js'),
  'url-state': () => import('./define/url-state.js'),
};

for (const [name, load] of Object.entries(entries)) defineLazy(name, load, { fallback: true });
