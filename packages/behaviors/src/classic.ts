// The entry of the one-file builds. In the classic script, its exports become the global `Hasa`.

import './auto.js';

export * from 'hasa';
export * from './index.js';
