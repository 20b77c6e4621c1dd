export { Button } from './button/button.js';
export { SubmitButton } from './button/submit-button.js';
export { Disableable, type DisableableProps } from './disableable/disableable.js';
export { FocusLock, type GrabOptions } from './focus-lock/focus-lock.js';
export { Focusable } from './focusable.js';
export type { ModalDismissReason } from './modal/close-requests.js';
export { Modal, type ModalProps } from './modal/modal.js';
