const SUBMITTER_ATTRIBUTES = [
  'name',
  'value',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
];

/** Submits a form as if `element` were its submit button. A real one stands in, for just that long. */
export function submitAs(element: Element, form: HTMLFormElement): void {
  const submitter = element.ownerDocument.createElement('button');
  submitter.hidden = true;
  for (const name of SUBMITTER_ATTRIBUTES) {
    const value = element.getAttribute(name);
    if (value !== null) submitter.setAttribute(name, value);
  }
  // Through the prototypes, because a form's fields hide the members that they are named after.
  if (Node.prototype.contains.call(form, element)) element.after(submitter);
  else Element.prototype.append.call(form, submitter);
  try {
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  } finally {
    submitter.remove();
  }
}
