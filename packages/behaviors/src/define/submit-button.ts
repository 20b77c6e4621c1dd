import './button.js';
import { SubmitButton } from '../control/button/submit-button.js';
import { provide } from '../provide.js';

export type { SubmitButton };

provide('submit-button', SubmitButton);
