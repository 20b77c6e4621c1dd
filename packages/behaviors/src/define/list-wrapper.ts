import './selectable.js';
import { ListWrapper } from '../list/wrappers/list-wrapper.js';
import { provide } from '../provide.js';

export type { ListWrapper };

provide('list-wrapper', ListWrapper);
