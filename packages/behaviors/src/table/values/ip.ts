import type { Kind } from './kind.js';

const V4 = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})(?:[/:](\d+))?(?:$|;)/;
const V6 = /^([\da-f]{0,4}(?::[\da-f]{0,4}){2,7})(?:\/(\d+))?(?:$|;)/;

/** IPv4 addresses, then IPv6 ones, each with any prefix length or port. */
export const ip: Kind<null> = {
  type: 'ip',
  survey({ text }, vote) {
    if (keyOf(text)) vote('address');
  },
  settle: (votes) => ({ fits: votes.count('address'), settings: null }),
  read({ text }) {
    const key = keyOf(text);
    return key ? { key } : undefined;
  },
};

function keyOf(text: string): string | undefined {
  const v4 = V4.exec(text);
  if (v4) return `4${pad(v4.slice(1))}`;
  const [, address, length] = V6.exec(text) ?? [];
  if (!address) return undefined;
  const [head = [], tail] = address.split('::').map((half) => half.split(':'));
  const zeros = tail ? Array.from<string>({ length: 8 - head.length - tail.length }) : [];
  const groups = [...head, ...zeros, ...(tail ?? [])];
  return groups.length === 8 ? `6${pad([...groups, length])}` : undefined;
}

function pad(groups: (string | undefined)[]): string {
  return groups.map((group = '') => group.padStart(5, '0')).join('');
}
