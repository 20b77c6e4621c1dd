import './arrow-keys.js';
import './list-wrapper.js';
import { StepButtons } from '../list/wrappers/step-buttons.js';
import { provide } from '../provide.js';

export type { StepButtons };

provide('step-buttons', StepButtons);
