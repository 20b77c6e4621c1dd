import type { Parameters } from './parameters.js';

/** Which parameters of an address are one table's. */
export interface Share {
  /** With its dot, or empty. */
  readonly prefix: string;
  /** Gets a name without the prefix. */
  has(name: string): boolean;
}

/** A table's parameters. Of a repeated one, the last counts. */
export function readShare(search: string, share: Share): Parameters {
  const own = [...new URLSearchParams(search)].filter(([name]) => isIn(share, name));
  return new Map(own.map(([name, value]) => [name.slice(share.prefix.length), value]));
}

/** A query string with other parameters for a table. Those of others stay exactly as they were spelled. */
export function replaceShare(search: string, share: Share, parameters: Parameters): string {
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !isIn(share, [...new URLSearchParams(pair).keys()][0] ?? ''));
  const own = new URLSearchParams([...parameters].map(([name, value]) => [share.prefix + name, value]));
  const text = [...others, String(own)].filter(Boolean).join('&');
  return text && `?${text}`;
}

function isIn(share: Share, name: string): boolean {
  return name.startsWith(share.prefix) && share.has(name.slice(share.prefix.length));
}
