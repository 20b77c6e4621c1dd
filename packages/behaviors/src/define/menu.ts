import 'hasa';
import { Menu } from '../popup/menu/menu.js';
import { provide } from '../provide.js';

export type { Menu };

provide('menu', Menu);
