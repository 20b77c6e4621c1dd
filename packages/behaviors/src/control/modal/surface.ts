import { Attributes } from '../../shared/attributes.js';

/** Puts a host in the top layer, and takes it out. */
export interface Surface {
  /** The browser makes the rest of the page inert. */
  readonly isNative: boolean;
  readonly isRaised: boolean;
  raise(): void;
  /** Leaves the `open` attribute as it is. */
  lower(): void;
}

export function dialogSurface(dialog: HTMLDialogElement): Surface {
  let raisedHere = false;
  return {
    isNative: true,
    get isRaised() {
      return dialog.matches(':modal');
    },
    raise() {
      raisedHere = !this.isRaised;
      if (!raisedHere) return;
      // `showModal` refuses a dialog that has the attribute.
      dialog.open = false;
      dialog.showModal();
    },
    lower() {
      const { open } = dialog;
      // One that the page has shown itself stays so when the behavior leaves.
      if (!this.isRaised || (open && !raisedHere)) return;
      // Without the attribute `close` does nothing, and the page would stay inert.
      dialog.open = true;
      dialog.close();
      dialog.open = open;
    },
  };
}

/** For a host that has `popover="manual"`. */
export function popoverSurface(element: HTMLElement): Surface {
  const attributes = new Attributes();
  return {
    isNative: false,
    get isRaised() {
      return element.matches(':popover-open');
    },
    raise() {
      attributes.set(element, 'hidden', null);
      attributes.set(element, 'popover', 'manual');
      if (!this.isRaised) element.showPopover();
    },
    lower() {
      if (this.isRaised) element.hidePopover();
      attributes.restore();
    },
  };
}
