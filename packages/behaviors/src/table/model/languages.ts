// One observer for all tables, as the cost of every attribute write on a page grows with the number of observers.

export interface Speaker {
  readonly element: Element;
  languageChanged(): void;
}

const speakers = new Set<WeakRef<Speaker>>();
let observer: MutationObserver | undefined;

/** Tells an object when a `lang` in its document changes, for as long as the object lives. */
export function followLanguage(speaker: Speaker): void {
  observer ??= new MutationObserver(() => {
    for (const reference of speakers) {
      if (reference.deref()) reference.deref()!.languageChanged();
      else speakers.delete(reference);
    }
  });
  observer.observe(speaker.element.ownerDocument, { subtree: true, attributeFilter: ['lang'] });
  const reference = new WeakRef(speaker);
  speakers.add(reference);
  forgotten.register(speaker, reference);
}

const forgotten = new FinalizationRegistry<WeakRef<Speaker>>((reference) => speakers.delete(reference));
