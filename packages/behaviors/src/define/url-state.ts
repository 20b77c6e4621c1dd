import 'hasa';
import { provide } from '../provide.js';
import { UrlState } from '../table-tools/url-state/url-state.js';

export type { UrlState };

provide('url-state', UrlState);
