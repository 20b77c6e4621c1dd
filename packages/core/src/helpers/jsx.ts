// Merges with React's types where they are installed, and needs nothing where they are not.

declare global {
  namespace React {
    interface DOMAttributes<T> {
      /** The names of the element's behaviors, separated by spaces. */
      has?: string | undefined;
      /** What the element's events call, as `event->name#method`, separated by spaces. */
      does?: string | undefined;
    }
  }
}

export {};
