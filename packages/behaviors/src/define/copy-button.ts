import 'hasa';
import { CopyButton } from '../everyday/copy-button/copy-button.js';
import { provide } from '../provide.js';

export type { CopyButton };

provide('copy-button', CopyButton);
