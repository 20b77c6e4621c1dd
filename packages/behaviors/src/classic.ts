// The entry of the classic script, whose exports become the global `Hasa`.

import './auto.js';

export * from 'hasa';
export * from './index.js';
