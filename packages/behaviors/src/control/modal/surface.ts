import type { Patches } from 'hasa';
import { flatContains, flatElements } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

/** Puts a host in the top layer, and takes it out. */
export interface Surface {
  /** The browser makes the rest of the page inert. */
  readonly isNative: boolean;
  readonly isRaised: boolean;
  raise(): void;
  /** Puts it above all others, for a modal that stays open. */
  raiseAgain(): void;
  /** Leaves the `open` attribute as it is. */
  lower(): void;
}

export function dialogSurface(dialog: HTMLDialogElement): Surface {
  let raisedHere = false;

  function show(): void {
    // `showModal` refuses a dialog that has the attribute.
    dialog.open = false;
    dialog.showModal();
  }

  function close(): void {
    const { open } = dialog;
    // Without the attribute `close` does nothing, and the page would stay inert.
    dialog.open = true;
    dialog.close();
    dialog.open = open;
  }

  return {
    isNative: true,
    get isRaised() {
      return dialog.matches(':modal');
    },
    raise() {
      raisedHere = !this.isRaised;
      if (raisedHere) show();
    },
    raiseAgain() {
      if (this.isRaised) {
        // Only closing takes it out of the top layer, and the page must not hear of that.
        const options = { capture: true, once: true };
        dialog.addEventListener('close', (event) => event.stopImmediatePropagation(), options);
        close();
      }
      show();
    },
    lower() {
      // One that the page has shown itself stays so when the behavior leaves.
      if (this.isRaised && (raisedHere || !dialog.open)) close();
    },
  };
}

/** For any other element. Its `patches` are undone by the caller. */
export function popoverSurface(element: HTMLElement, patches: Patches): Surface {
  function show(): void {
    patches.set(element, 'hidden', null);
    patches.set(element, 'popover', 'manual');
    if (!matches(element, ':popover-open')) element.showPopover();
  }

  return {
    isNative: false,
    get isRaised() {
      return matches(element, ':popover-open');
    },
    raise() {
      hidePopoversBeside(element);
      show();
    },
    raiseAgain() {
      this.lower();
      show();
    },
    lower() {
      if (this.isRaised) element.hidePopover();
    },
  };
}

/** Closes menus and the like, as `showModal` does. */
function hidePopoversBeside(element: Element): void {
  for (const other of flatElements(element.ownerDocument.documentElement)) {
    const isOpen = matches(other, ':popover-open:not([popover=manual i])');
    if (isOpen && !flatContains(other, element)) (other as HTMLElement).hidePopover();
  }
}
