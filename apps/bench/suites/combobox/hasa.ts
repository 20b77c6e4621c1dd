import { start } from './start-hasa.ts';
import { measurer } from './workloads.ts';

export const measure = measurer({ start });
