import 'hasa/global';
import { BehaviorError } from 'hasa';
import { Rating } from './rating.ts';
import source from './rating.ts?raw';

declare global {
  interface BehaviorNameMap {
    rating: Rating;
  }
}

customElements.mixin('rating', Rating);

const host = document.querySelector('#score')!;
const form = document.querySelector<HTMLFormElement>('#review')!;
const sent = document.querySelector<HTMLOutputElement>('#sent')!;

/** Reading the props parses the attributes that changed, so any error is reported before this returns. */
function showProps(): void {
  document.querySelector('#values')!.textContent = JSON.stringify(host.behaviors['rating']?.props, null, 2);
}

function edit(input: HTMLInputElement): void {
  let message = '';
  const onError = (event: ErrorEvent): void => {
    if (!(event.error instanceof BehaviorError)) return;
    message = event.error.message;
    event.preventDefault();
  };
  addEventListener('error', onError);
  host.setAttribute(input.name, input.value);
  showProps();
  removeEventListener('error', onError);

  input.ariaInvalid = String(!!message);
  document.getElementById(`${input.id}-error`)!.textContent = message;
}

for (const input of document.querySelectorAll<HTMLInputElement>('#attributes input')) {
  input.addEventListener('input', () => input.value !== host.getAttribute(input.name) && edit(input));
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  sent.textContent = `Sent ${JSON.stringify(Object.fromEntries(new FormData(form)))}`;
});
form.addEventListener('reset', () => (sent.textContent = ''));

showProps();
document.querySelector('#source')!.textContent = source;
