/** Adds a listener, also to a form with a field named `addEventListener`, and gives the function that removes it. */
export function listen(
  target: EventTarget,
  type: string,
  listener: (event: Event) => unknown,
  options?: AddEventListenerOptions,
): () => void {
  const { prototype } = EventTarget;
  prototype.addEventListener.call(target, type, listener, options);
  return () => prototype.removeEventListener.call(target, type, listener, options);
}
