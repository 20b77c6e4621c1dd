import { lifecycle, on, type Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { Problems } from './problems.js';

const BUTTONS = 'button, input[type=button], a[href], [role=button]';

/** Calls `press` when the host is pressed. The host is a button, or a link that acts as one. */
export function onPress(behavior: object, patches: Patches, press: () => unknown): void {
  const problems = new Problems(behavior);
  const { element } = lifecycle(behavior, {
    connectedCallback() {
      keepFromSubmitting(patches, element);
      if (matches(element, 'a[href]')) patches.suggest(element, 'role', 'button');
      // A `button` that is listed later has its role by then.
      queueMicrotask(() => {
        if (matches(element, BUTTONS)) return;
        problems.report('invalid-host', 'is no button. Use a <button>, or add "button" to its behaviors.');
      });
    },
  });
  on(behavior, 'click', (event) => {
    if (!matches(element, BUTTONS)) return;
    if (matches(element, 'a[href]')) event.preventDefault();
    return isDisabled(element) ? undefined : press();
  });
  if (element.localName !== 'a') return;
  const pressBySpace = (event: KeyboardEvent): void => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (!event.repeat) (element as HTMLElement).click();
  };
  on(behavior, 'keydown', pressBySpace, { keys: 'space' });
}

/** In a form, a button with no type would submit. */
export function keepFromSubmitting(patches: Patches, button: Element): void {
  if (button.localName === 'button') patches.suggest(button, 'type', 'button');
}

export function isDisabled(button: Element): boolean {
  return matches(button, ':disabled, [aria-disabled=true]');
}
