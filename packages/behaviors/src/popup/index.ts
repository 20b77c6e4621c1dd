export { Combobox } from './combobox/combobox.js';
export { Menu } from './menu/menu.js';
export type { PopupPlacement } from './placement.js';
export { Tooltip } from './tooltip/tooltip.js';
