import './arrow-keys.js';
import { Tabs } from '../list/tabs/tabs.js';
import { provide } from '../provide.js';

export type { Tabs };

provide('tabs', Tabs);
