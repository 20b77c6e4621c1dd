import { registry } from 'hasa';

/** Resolves in a later task, when Hasa has seen every change. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];

/** Shows markup, with these classes defined, and gives its first element that has behaviors. */
export async function render(html, classes = {}) {
  for (const [name, Class] of Object.entries(classes)) registry.replace(name, Class);
  document.body.innerHTML = html;
  await settle();
  return $('[has]');
}

/** What has been reported. A test fails if it leaves any here. */
export const errors = [];

window.addEventListener('error', (event) => {
  errors.push(event.error);
  event.preventDefault();
});

afterEach(async () => {
  document.body.replaceChildren();
  await settle();
  expect(errors.splice(0).map((error) => (error.cause ?? error).stack)).toEqual([]);
});
