import 'hasa';
import { FocusLock } from '../control/focus-lock/focus-lock.js';
import { provide } from '../provide.js';

export type { FocusLock };

provide('focus-lock', FocusLock);
