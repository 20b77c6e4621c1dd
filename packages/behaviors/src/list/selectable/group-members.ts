// A list and the wrappers that stand for it are the members of one group. What they say and hear together is here.

import type { EmitOptions } from 'hasa';
import { flatContains } from '../../shared/flat-tree.js';
import type { TabStopView } from './tab-stop-view.js';
import type { SelectableChange, SelectableDefaults } from './types.js';

type Flag = 'required' | 'wrap' | 'multiple' | 'manual';

/** What a member's attributes say. An option is `null` if they do not mention it. */
export type MemberOptions = Record<Flag, boolean | null> & { selectedClass: string };

/** What a group needs of a host of `selectable`. */
export interface GroupMember {
  readonly element: Element;
  readonly view: TabStopView;
  readonly options: MemberOptions;
  readonly defaults: Set<SelectableDefaults>;
  /** The wrappers that stand for it. */
  readonly wrappers: Set<GroupMember>;
  connected: boolean;
  /** Sends an event, which does not bubble unless it is told to. Returns `false` if it was canceled. */
  announce(
    name: 'update' | 'change' | 'before-change',
    detail?: SelectableChange,
    options?: EmitOptions,
  ): boolean;
}

/** A member first, and each wrapper after what it stands for. */
export function withWrappers(first: GroupMember): GroupMember[] {
  const members = [first];
  for (const member of members) members.push(...member.wrappers);
  return members;
}

/** What the first member that has a say in an option says: by its attributes, or else by its presets. */
export function optionOf(members: readonly GroupMember[], name: Exclude<Flag, 'multiple'>): boolean {
  return (
    members.find(({ options }) => options[name] !== null)?.options[name] ?? defaultOf(members, name) ?? false
  );
}

export function defaultOf<Name extends keyof SelectableDefaults>(
  members: readonly GroupMember[],
  name: Name,
): SelectableDefaults[Name] {
  const all = members.flatMap(({ defaults }) => [...defaults].toReversed());
  return all.find((defaults) => defaults[name] !== undefined)?.[name];
}

/** Sends an event so that each member hears it once. Returns `false` if it was canceled. */
export function broadcast(
  members: readonly GroupMember[],
  name: 'change' | 'before-change',
  detail: SelectableChange,
): boolean {
  // The list's event bubbles to the wrappers around it. Past a shadow root, the next wrapper sends it on.
  const senders: Element[] = [];
  return members.every((member) => {
    if (senders.some((sender) => bubblesTo(sender, member.element))) return true;
    const bubbles = flatContains(member.element, members[0]!.element);
    if (bubbles) senders.push(member.element);
    return member.announce(name, detail, { bubbles, cancelable: name === 'before-change' });
  });
}

function bubblesTo(list: Element, wrapper: Element): boolean {
  let root = wrapper.getRootNode() as Partial<ShadowRoot>;
  while (root !== list.getRootNode() && root.host) root = root.host.getRootNode() as ShadowRoot;
  return root === list.getRootNode() && flatContains(wrapper, list);
}
