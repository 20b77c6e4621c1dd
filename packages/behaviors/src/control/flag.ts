import { lifecycle, patches, props } from 'hasa';

interface FlagOptions {
  /** The attribute starts with the behavior's name. */
  prefixed?: boolean;
  /** The state is the user's choice, so a morph changes it only if the server's HTML says something new. */
  outlastsMorphs?: boolean;
  /** Whether the browser has just written the attribute for the user, as a dialog's own methods do. */
  isBrowsersWrite?(): boolean;
  /** Hears of every change of the attribute. */
  onChange(): void;
}

/**
 * A state that an attribute holds, such as `open`. The author's value comes back when the behavior leaves.
 *
 * The attribute is no patch, since a script that writes it means to change the state. A second attribute is patched
 * in while the state differs from the author's. A morph strips that one too and a script does not, which tells them
 * apart. It also tells a copy of the host whose value it has.
 */
export function flag(behavior: object, name: string, options: FlagOptions): { value: boolean } {
  const written = patches(behavior);
  const { element, name: prefix } = lifecycle(behavior);
  const long = `${prefix.toLowerCase()}-${name}`;
  const marker = `data-hasa-${name}`;
  const values = props(behavior, {
    [name]: { type: Boolean, reflect: true, ...(!options.prefixed && { attribute: name }) },
  });
  const read = (): boolean => !!values[name];
  const recalled = written.recall(element, marker);
  let state = read();
  let authored = recalled ? recalled !== 'true' : state;
  let isMarked = false;

  const wasMorphed = (): boolean => isMarked && !Element.prototype.hasAttribute.call(element, marker);
  const isOwedRepair = (): boolean => !!options.outlastsMorphs && wasMorphed() && read() === authored;

  function catchUp(): void {
    if (isOwedRepair()) return write(state);
    const now = read();
    if (wasMorphed() || (now !== state && !options.isBrowsersWrite?.())) authored = now;
    write(now);
  }

  function write(value: boolean): void {
    state = value;
    if (value !== read()) values[name] = value;
    isMarked = value !== authored;
    if (isMarked) written.set(element, marker, `${value}`);
    else written.undo();
  }

  lifecycle(behavior, {
    observedAttributes: [marker, ...(options.prefixed ? [long, `data-${long}`] : [name])],
    attributeChangedCallback() {
      catchUp();
      options.onChange();
    },
    firstConnectedCallback: catchUp,
    removedCallback() {
      if (read() === state && state !== authored) values[name] = authored;
    },
  });
  return {
    get value() {
      return isOwedRepair() ? state : read();
    },
    set value(value) {
      catchUp();
      // Through the prop, which refuses what is no boolean.
      if (value !== state) values[name] = value;
      write(read());
    },
  };
}
