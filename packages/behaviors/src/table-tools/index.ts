export { ColumnPicker } from './column-picker/column-picker.js';
export { Exportable } from './export/exportable.js';
export { SelectAll } from './select-all/select-all.js';
export { UrlState } from './url-state/url-state.js';
