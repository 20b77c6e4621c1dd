import { BehaviorError, lifecycle, patches } from 'hasa';
import type { Controller, Member } from './controller.js';
import { noteFocus, takeOver } from './hand-over.js';
import { containerOf } from './hosts.js';
import { type Stage, STAGES, type Steps } from './steps.js';
import { modelOf, type TableModel } from './table-model.js';

export interface JoinOptions<Props, Joined> {
  readonly stage: Stage;
  readonly Controller: new (table: TableModel) => Joined;
  readonly props: Props;
  /** The props that hold a part of the state. */
  readonly stateProps: readonly string[];
}

/** Makes a behavior a member of its table's controller. The function that it returns gives the controller, up to date. */
export function join<Props, Joined extends Controller<Props> & NonNullable<Steps[Stage]>>(
  behavior: object,
  { stage, Controller, props, stateProps }: JoinOptions<Props, Joined>,
): () => Joined {
  const { element, name } = lifecycle<HTMLElement>(behavior);
  let joined: Joined | undefined;
  const redraw = (): void => joined?.table.invalidate();
  const member: Member<Props> = {
    behavior,
    element,
    name,
    props,
    patches: patches(behavior, { repaired: redraw }),
    rewritten: new Set(),
  };

  const find = (): Joined => {
    const container = containerOf(element);
    if (!container || element.parentElement?.localName === 'tfoot') {
      const problem = `cannot have "${name}" here. Put it on a table, on its header row or on its data rows.`;
      throw new BehaviorError('invalid-host', problem, { element, behavior: name });
    }
    const table = modelOf(container);
    return ((table.steps as Record<Stage, unknown>)[stage] ??= new Controller(table)) as Joined;
  };
  const leave = (): void => {
    if (!joined?.members.delete(element)) return;
    noteHost(joined.table, element);
  };
  const enter = (): void => {
    const controller = find();
    if (controller !== joined) leave();
    joined = controller;
    joined.members.set(element, member);
    noteHost(joined.table, element);
    takeOver(joined.table);
  };

  lifecycle(behavior, {
    observedAttributes: stateProps.flatMap((prop) => [`${name}-${prop}`, `data-${name}-${prop}`]),
    attributeChangedCallback(attribute, old, value) {
      if (old !== value) return;
      member.rewritten.add(attribute.slice(attribute.lastIndexOf('-') + 1));
      redraw();
    },
    connectedCallback: enter,
    connectedMoveCallback() {
      // Every sort moves rows within their table, which changes nothing.
      if (element.parentElement?.localName !== 'tbody' || containerOf(element) !== joined?.table.element)
        enter();
      else if (joined.leader === member) redraw();
    },
    disconnectedCallback() {
      if (!joined) return;
      const table = joined.table.element;
      if (joined.leader === member) noteFocus(joined.table);
      // A host that leaves the page with its table is still a part of it.
      if (table.isConnected || !table.contains(element)) leave();
      else redraw();
      takeOver(joined.table);
    },
    removedCallback() {
      leave();
      if (!joined || joined.isActive) return;
      joined.table.flush();
      joined.table.steps[stage] = undefined;
    },
  });

  return () => {
    const controller = find();
    controller.table.flush();
    return controller;
  };
}

function noteHost(table: TableModel, host: Element): void {
  const { reader } = table;
  if (host !== table.element) {
    const isHost = STAGES.some((stage) =>
      (table.steps[stage] as Controller<unknown> | undefined)?.members.has(host),
    );
    if (isHost) reader.hosts.add(host);
    else reader.hosts.delete(host);
    if (reader.hosts.size < 3 || host.parentElement?.localName === 'thead') reader.forgetHead();
    reader.forgetRow(host);
  }
  table.invalidate();
}
