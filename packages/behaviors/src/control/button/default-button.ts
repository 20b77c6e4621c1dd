import { flatElements } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

/** Enter does something else in these. */
const NO_IMPLICIT_SUBMISSION = ['button', 'color', 'file', 'image', 'reset', 'submit'];

/** The form that Enter in an element submits. */
export function formOfField(target: EventTarget | undefined): HTMLFormElement | null {
  const field = target as HTMLInputElement;
  return field.localName === 'input' && !NO_IMPLICIT_SUBMISSION.includes(field.type) ? field.form : null;
}

/** Whether an element is a submit button of the platform's own. */
export function isNativeSubmit(element: Element): element is HTMLButtonElement {
  return (
    matches(element, 'button, input') && ['submit', 'image'].includes((element as HTMLButtonElement).type)
  );
}

/** The button that Enter in a field presses: the first of the form's own and the `others`. */
export function defaultButton(form: HTMLFormElement, others: Element[]): Element | undefined {
  const { documentElement } = others[0]!.ownerDocument;
  return flatElements(documentElement).find(
    (element) => others.includes(element) || (isNativeSubmit(element) && element.form === form),
  );
}
