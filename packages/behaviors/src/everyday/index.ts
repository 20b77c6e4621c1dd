export { AutoSubmit, type AutoSubmitProps } from './auto-submit/auto-submit.js';
export { Conditional, type ConditionalProps } from './conditional/conditional.js';
export { CopyButton, type CopyButtonProps } from './copy-button/copy-button.js';
export { Disclosure, type DisclosureProps } from './disclosure/disclosure.js';
export { Dismissible, type DismissibleProps, type DismissibleReason } from './dismissible/dismissible.js';
export { Repeatable, type RepeatableProps } from './repeatable/repeatable.js';
