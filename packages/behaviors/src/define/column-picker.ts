import 'hasa';
import { provide } from '../provide.js';
import { ColumnPicker } from '../table-tools/column-picker/column-picker.js';

export type { ColumnPicker };

provide('column-picker', ColumnPicker);
