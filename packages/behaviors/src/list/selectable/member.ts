import { emit, lifecycle, on, patches } from 'hasa';
import { type GroupMember, type MemberOptions, withWrappers } from './group-members.js';
import { Group } from './group.js';
import { TabStopView } from './tab-stop-view.js';
import type { SelectableDefaults } from './types.js';

/** The part that a host of `selectable` plays: a list with a group of its own, or a wrapper in another's group. */
export class Member implements GroupMember {
  readonly element: Element;
  readonly view: TabStopView;
  readonly options: MemberOptions;
  readonly defaults = new Set<SelectableDefaults>();
  readonly wrappers = new Set<GroupMember>();
  readonly announce: GroupMember['announce'];
  connected = false;
  /** What a wrapper stands for, or `null` while it has nothing. For a list it is `undefined`. */
  source: Member | null | undefined;
  readonly #ownGroup: Group;

  constructor(behavior: object, options: MemberOptions) {
    const { element, registry } = lifecycle(behavior);
    const listPatches = patches(behavior);
    this.element = element;
    this.options = options;
    this.view = new TabStopView(element, patches(behavior));
    this.announce = (name, detail, init) => emit(behavior, name, detail, { bubbles: false, ...init });
    this.#ownGroup = new Group(this, listPatches, registry.attribute);
    on(behavior, 'slotchange', () => this.#ownGroup.items.noteSlotChange());
  }

  /** The group that it is in. A wrapper that leads to no list has none. */
  get group(): Group | undefined {
    return this.source === undefined ? this.#ownGroup : this.source?.group;
  }

  /** The list that it leads to, or else the last wrapper on the way. */
  get innermost(): Member {
    return this.source?.innermost ?? this;
  }

  /** Whether it is another member, or stands for that one. */
  leadsTo(other: Member): boolean {
    return this === other || !!this.source?.leadsTo(other);
  }

  standFor(source: Member | null | undefined): void {
    if (source === this.source) return;
    const oldGroup = this.group;
    this.source?.wrappers.delete(this);
    source?.wrappers.add(this);
    this.source = source;
    this.#joinGroup();
    if (oldGroup !== this.#ownGroup) oldGroup?.setUp();
  }

  /** Gives its group other defaults, until the signal aborts. */
  addDefaults(defaults: SelectableDefaults, signal: AbortSignal | undefined): void {
    if (signal?.aborted) return;
    const copy = { ...defaults };
    this.defaults.add(copy);
    signal?.addEventListener('abort', () => {
      this.defaults.delete(copy);
      this.group?.setUp();
    });
    this.group?.setUp();
  }

  /** Reads the host's items, so that script can use them before it connects. */
  start(): void {
    this.#ownGroup.start();
  }

  connect(): void {
    this.connected = true;
    this.#joinGroup();
  }

  disconnect(): void {
    this.connected = false;
    this.#ownGroup.pause();
  }

  /** Gives the host's items back their markup. */
  stop(): void {
    this.#ownGroup.stop();
  }

  /** Starts afresh, as a list or as a wrapper. */
  #joinGroup(): void {
    const { group } = this;
    this.view.clear();
    if (group === this.#ownGroup) this.start();
    else this.stop();
    if (group) return group.setUp();
    for (const member of withWrappers(this)) {
      member.view.clear();
      member.announce('update');
    }
  }
}
