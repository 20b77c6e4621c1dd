import './disableable.js';
import './focusable.js';
import { Button } from '../control/button/button.js';
import { provide } from '../provide.js';

export type { Button };

provide('button', Button);
