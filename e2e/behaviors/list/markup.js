// Tabs and lists in the shapes that popular frameworks and the ARIA practices give them.

const PARTS = ['One', 'Two', 'Three'];
const each = (write) => PARTS.map((name, index) => write(name, name.toLowerCase(), !index)).join('\n');
const FOOTER = '<footer>End</footer>';

export const BOOTSTRAP_TABS = `<ul id="list" class="nav nav-tabs" role="tablist" aria-label="Parts" has="tabs"
    selectable-selected-class="active" tabs-selected-panel-class="active show">
  ${each(
    (name, id, isFirst) => `<li class="nav-item" role="presentation">
      <button class="nav-link${isFirst ? ' active' : ''}" id="${id}-tab" type="button" role="tab"
        aria-controls="${id}" aria-selected="${isFirst}">${name}</button></li>`,
  )}
  </ul>
  <div class="tab-content">${each(
    (
      name,
      id,
      isFirst,
    ) => `<div class="tab-pane fade${isFirst ? ' show active' : ''}" id="${id}" role="tabpanel"
      aria-labelledby="${id}-tab" tabindex="0">Panel ${name}</div>`,
  )}</div>${FOOTER}`;

export const BOOTSTRAP_LIST = `<ul id="list" class="list-group" aria-label="Parts" has="listbox" selectable-selected-class="active">
  ${each((name, _id, isFirst) => `<li class="list-group-item${isFirst ? ' active' : ''}">${name}</li>`)}</ul>`;

export const GOVUK_TABS = `<div class="govuk-frontend-supported"><div class="govuk-tabs">
  <h2 class="govuk-tabs__title">Contents</h2>
  <ul id="list" class="govuk-tabs__list" aria-label="Parts" has="tabs"
    selectable-selected-class="govuk-tabs__list-item--selected" tabs-hidden-panel-class="govuk-tabs__panel--hidden">
  ${each(
    (
      name,
      id,
      isFirst,
    ) => `<li class="govuk-tabs__list-item${isFirst ? ' govuk-tabs__list-item--selected' : ''}">
      <a class="govuk-tabs__tab" href="#${id}">${name}</a></li>`,
  )}
  </ul>
  ${each(
    (name, id, isFirst) =>
      `<div class="govuk-tabs__panel${isFirst ? '' : ' govuk-tabs__panel--hidden'}" id="${id}">Panel ${name}</div>`,
  )}</div></div>${FOOTER}`;

export const PRACTICES_TABS = `<h3 id="title">Parts</h3><div id="list" role="tablist" aria-labelledby="title" has="tabs">
  ${each(
    (name, id, isFirst) => `<button id="${id}-tab" type="button" role="tab" aria-selected="${isFirst}"
      aria-controls="${id}" ${isFirst ? '' : 'tabindex="-1"'}><span>${name}</span></button>`,
  )}</div>
  ${each(
    (name, id, isFirst) =>
      `<div id="${id}" role="tabpanel" aria-labelledby="${id}-tab" ${isFirst ? '' : 'hidden'}>Panel ${name}</div>`,
  )}${FOOTER}`;

export const LINK_TABS = `<ul id="list" has="tabs" aria-label="Parts">
  ${each((name, id) => `<li><a href="#${id}">${name}</a></li>`)}</ul>
  <div>${each((name, id) => `<section id="${id}">Panel ${name}</section>`)}</div>${FOOTER}`;

export const BUTTON_TABS = `<div id="list" has="tabs" aria-label="Parts">${each((name) => `<button>${name}</button>`)}</div>
  <div>${each((name) => `<div>Panel ${name}</div>`)}</div>${FOOTER}`;

export const GROUPED_LISTBOX = `<span id="title">Pet</span><div id="list" has="listbox" role="listbox" aria-labelledby="title">
  <ul role="group" aria-labelledby="land"><li role="presentation" id="land">Land</li>
    <li role="option">Cat</li><li role="option">Dog</li></ul>
  <ul role="group" aria-labelledby="water"><li role="presentation" id="water">Water</li>
    <li role="option">Eel</li></ul></div>`;
