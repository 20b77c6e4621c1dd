// How values are spelled in an attribute.

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.e+-]*/gi;

/** Text as a number or as JSON, if it is either. An integer that a number would round stays text, also inside JSON. */
export function decode(text: string, reviver?: (member: unknown) => unknown): unknown {
  if (text.trim() && !Number.isNaN(+text)) return losesDigits(text) ? text : +text;
  try {
    const json = text.replace(STRING_OR_NUMBER, (token) => (losesDigits(token) ? `"${token}"` : token));
    return JSON.parse(json, reviver && ((_key, member) => reviver(member)));
  } catch {
    return text;
  }
}

/** Text that spells a `bigint` or a `Date` as one. Any other value stays as it is. */
export function revive(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (/^-?\d+$/.test(value)) return BigInt(value);
  return /^[+-]?\d{4,6}-\d\d-\d\d/.test(value) ? new Date(value) : value;
}

/** A value as an attribute. An object whose JSON is a string, such as a `Date`, goes without the quotes. */
export function encode(value: unknown): string {
  if (typeof value !== 'object') return value === true ? '' : String(value as string);
  const json = toJson(value);
  return json[0] === '"' ? (JSON.parse(json) as string) : json;
}

/** JSON, with each `bigint` as its digits in quotes. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, member: unknown) =>
    typeof member === 'bigint' ? `${member}` : member,
  );
}

/** A boolean attribute is true unless it says `false`. */
export function toFlag(text: string): boolean {
  return text.trim().toLowerCase() !== 'false';
}

/** Whether text is an integer that a number would round. */
export function losesDigits(text: string): boolean {
  return Math.abs(+text) > Number.MAX_SAFE_INTEGER && digitsOf(text) !== digitsOf(`${+text}`);
}

/** From the first digit that is not 0 to the last. */
function digitsOf(text: string): string | undefined {
  return /[1-9](.*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0];
}

/** A value for a message. */
export function show(value: unknown): string {
  try {
    return (typeof value === 'number' ? String(value) : (toJson(value) ?? typeof value)).slice(0, 80);
  } catch {
    return typeof value;
  }
}
