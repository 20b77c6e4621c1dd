import './focus-lock.js';
import { Modal } from '../control/modal/modal.js';
import { provide } from '../provide.js';

export type { Modal };

provide('modal', Modal);
