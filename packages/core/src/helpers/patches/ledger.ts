// What is patched on one element: for each part, what the author says and what the behaviors want.

import { getAttribute } from '../../runtime/base/dom.js';
import { countMorph, countWrite } from './disputes.js';
import { noteRepair } from './focus.js';
import { formatMarker, isSpelling, MARKER, parseMarker } from './marker.js';
import { attributeOf, readPart, respell, type Text, withParts, writePart } from './parts.js';
import { lacksReferences, readReferences, relationText, writeReferences } from './relations.js';
import { catchUp, watchAttribute, writeUnheard } from './watcher.js';

/** A behavior, as far as a ledger knows it. */
export interface Claimant {
  authorChanged(element: Element, name: string): void;
  repaired(element: Element): void;
}

export interface Claim {
  readonly owner: Claimant;
  readonly kind: 'set' | 'suggest';
  readonly value: Text | readonly Element[];
}

/** One part, for as long as a behavior has a say in it. */
interface Slot {
  readonly key: string;
  /** Oldest first. */
  claims: Claim[];
  authored: Text;
  /** The author's own element references. */
  references?: readonly Element[];
  /** The author's value that the behaviors last heard of. */
  announced: Text;
  /** What the element had after Hasa last looked. */
  seen: Text;
  /** The page has written this part since then, perhaps with the same value. */
  writer?: 'morph' | 'page' | undefined;
}

const ledgers = new WeakMap<Node, Ledger>();

export function findLedger(element: Node): Ledger | undefined {
  return ledgers.get(element);
}

/** An element's ledger, up to date with the page. If the element is a copy, it is put back as the author wrote it. */
export function ledgerOf(element: Element): Ledger {
  let ledger = ledgers.get(element);
  if (!ledger) ledgers.set(element, (ledger = new Ledger(element)));
  catchUp();
  ledger.readMarker();
  return ledger;
}

export class Ledger {
  readonly #element: Element;
  #slots: Slot[] = [];
  /** The marker as Hasa left it. */
  #marker: Text = null;
  #wasMorphed = false;
  /** How many of this host's behaviors patch other elements. It is marked while any does, so that a copy gives itself away. */
  #patchers = 0;
  /** The author's text of each attribute that is patched in parts. */
  #spellings: Map<string, Text> | undefined;
  /** What a copy had in place of the author's values. */
  #copied: Map<string, Text> | undefined;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Whether the element has a marker that this ledger did not write. */
  get isCopy(): boolean {
    const marker = getAttribute.call(this.#element, MARKER);
    return marker !== null && marker !== this.#marker;
  }

  claim(key: string, claim: Claim): void {
    let slot = this.#slots.find((each) => each.key === key);
    if (!slot) {
      slot = { key, claims: [], authored: null, announced: null, seen: null };
      this.#absorb(slot);
      slot.announced = slot.authored;
      slot.writer = undefined;
      this.#slots.push(slot);
    }
    slot.claims = [...slot.claims.filter(({ owner }) => owner !== claim.owner), claim];
    this.#write(slot);
  }

  /** Drops a behavior's claims on one attribute, or on all. */
  release(owner: Claimant, attribute?: string): void {
    for (const slot of this.#slots) {
      if (attribute !== undefined && attributeOf(slot.key) !== attribute) continue;
      if (!slot.claims.some((claim) => claim.owner === owner)) continue;
      slot.claims = slot.claims.filter((claim) => claim.owner !== owner);
      this.#write(slot);
    }
    this.#slots = this.#slots.filter(({ claims }) => claims.length);
  }

  countPatcher(change: 1 | -1): void {
    this.#patchers += change;
    this.#writeMarker();
  }

  authored(attribute: string): Text {
    const slots = this.#slots.filter(({ key }) => attributeOf(key) === attribute);
    for (const slot of slots) this.#absorb(slot);
    const patched = slots.filter(isPatched);
    if (!patched.length) return getAttribute.call(this.#element, attribute);
    const parts = patched.map(({ key, authored }): [string, Text] => [key, authored]);
    if (patched[0]!.key === attribute) return patched[0]!.authored;
    return withParts(this.#element, attribute, parts, this.#spellings?.get(attribute) ?? null);
  }

  takeCopied(attribute: string): Text | undefined {
    const value = this.#copied?.get(attribute);
    this.#copied?.delete(attribute);
    return value;
  }

  /** Notes that the page wrote an attribute. Returns whether that matters here. */
  noteWrite(attribute: string): boolean {
    for (const slot of this.#slots) if (slot.key === attribute) slot.writer ??= 'page';
    return attribute === MARKER || this.#slots.some(({ key }) => attributeOf(key) === attribute);
  }

  /** A marker that has changed means that all the attributes have been written anew: by a morph, or as a copy. */
  readMarker(): void {
    const marker = getAttribute.call(this.#element, MARKER);
    if (marker === this.#marker) return;
    this.#marker = null;
    this.#wasMorphed = true;
    if (marker !== null) this.#revertCopy(marker);
    for (const slot of this.#slots) slot.writer = 'morph';
  }

  /** Tells the behaviors of the author's new values. */
  announce(): void {
    for (const slot of this.#slots) {
      this.#absorb(slot);
      if (slot.announced === slot.authored) continue;
      slot.announced = slot.authored;
      for (const { owner } of slot.claims) owner.authorChanged(this.#element, attributeOf(slot.key));
    }
  }

  /** Writes again what the page has taken away. */
  repair(): void {
    for (const slot of this.#slots) this.#write(slot);
    this.#writeMarker();
  }

  announceRepair(): void {
    const owners = this.#slots.flatMap(({ claims }) => claims.map(({ owner }) => owner));
    for (const owner of new Set(owners)) owner.repaired(this.#element);
  }

  #revertCopy(marker: string): void {
    const element = this.#element;
    const entries = parseMarker(marker);
    const spellings = new Map(entries.filter(([key]) => isSpelling(key)));
    const copied = new Map(entries.map(([key]) => [attributeOf(key), readPart(element, attributeOf(key))]));
    // A live element that a morph gave the HTML of a copy has its state already.
    if (!this.#slots.length) this.#copied = copied;
    for (const [key, authored] of entries) if (!spellings.has(key)) this.#put(key, authored);
    for (const attribute of copied.keys()) {
      if (!entries.some(([key]) => key === attribute))
        this.#respell(attribute, spellings.get(`${attribute}~`));
    }
    this.#put(MARKER, null);
  }

  /** Takes what the page has written as the author's value. */
  #absorb(slot: Slot): void {
    const current = readPart(this.#element, slot.key);
    if (current === slot.seen && !slot.writer) return;
    slot.writer ??= 'page';
    slot.authored = slot.seen = current;
    if (current === '') slot.references = readReferences(this.#element, slot.key);
  }

  #write(slot: Slot): void {
    const element = this.#element;
    const { key } = slot;
    const attribute = attributeOf(key);
    this.#absorb(slot);
    const { writer } = slot;
    slot.writer = undefined;
    watchAttribute(element, attribute);

    const claim = winnerOf(slot);
    const value = claim ? claim.value : slot.authored;
    const text = typeof value === 'object' && value ? relationText(element, key, value) : value;
    const targets = text === '' && (claim ? typeof value === 'object' && value : slot.references);
    const needsReferences = !!targets && !!targets.length && lacksReferences(element, key, targets);
    if (text === slot.seen && !needsReferences) return writer && this.#writeMarker();
    if (writer && claim) {
      if ((writer === 'morph' ? countMorph : countWrite)(slot) === 'give way') return this.#writeMarker();
      noteRepair(element);
    }

    const isInParts = attribute !== key;
    const isPlain = (): boolean =>
      !this.#slots.some((each) => attributeOf(each.key) === attribute && isPatched(each));
    if (isInParts && isPlain()) (this.#spellings ??= new Map()).set(attribute, readPart(element, attribute));
    slot.seen = text;
    // The marker goes on first. Morphs strip attributes last to first, so they take it when they have taken the rest.
    this.#writeMarker();
    if (needsReferences) writeUnheard(element, key, () => writeReferences(element, key, targets));
    else this.#put(key, text);
    if (!isInParts) return;
    slot.seen = readPart(element, key);
    if (isPlain()) this.#respell(attribute, this.#spellings!.get(attribute));
  }

  #writeMarker(): void {
    const entries = new Map<string, Text>();
    for (const { key, authored } of this.#slots.filter(isPatched)) {
      entries.set(key, authored);
      const spelling = this.#spellings?.get(attributeOf(key)) ?? null;
      if (spelling !== null) entries.set(`${attributeOf(key)}~`, spelling);
    }
    const marker = entries.size || this.#patchers ? formatMarker([...entries]) : null;
    const wasMorphed = this.#wasMorphed;
    this.#wasMorphed = false;
    if (marker !== null) watchAttribute(this.#element, MARKER);
    if (marker === this.#marker) return;
    if (wasMorphed) {
      if (countMorph(this) === 'give way') return;
      noteRepair(this.#element);
    }
    this.#put(MARKER, (this.#marker = marker));
  }

  #put(key: string, value: Text): void {
    writeUnheard(this.#element, attributeOf(key), () => writePart(this.#element, key, value));
  }

  #respell(attribute: string, spelling: Text = null): void {
    writeUnheard(this.#element, attribute, () => respell(this.#element, attribute, spelling));
  }
}

/** The latest `set`, or else the latest `suggest` where the author says nothing. */
function winnerOf({ claims, authored }: Slot): Claim | undefined {
  return claims.findLast(({ kind }) => kind === 'set') ?? (authored === null ? claims.at(-1) : undefined);
}

function isPatched({ seen, authored }: Slot): boolean {
  return seen !== authored;
}
