// The package's exports do not lead to its declarations.
declare module 'wicked-elements' {
  export function define(selector: string, definition: object): void;
}
