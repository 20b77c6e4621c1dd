import { nextTask } from '../../harness/next-task.ts';

/** A library, as its documentation sets it up. */
export interface Library {
  /** The page has it before the clock starts. */
  css?: string;
  /** The markup that it starts from. Default: a `<select>`. */
  markup?(labels: string[]): HTMLElement;
  start(element: HTMLElement): Widget | Promise<Widget>;
}

export interface Widget {
  readonly input: HTMLInputElement;
  open(): void;
}

/** A search that is typed, deleted again, and followed by another. */
const TEXTS = ['s', 'sa', 'san', 'sa', 's', '', 'o', 'os', 'osl', 'oslo'];

export function measurer(library: Library): (workload: string) => Promise<number> {
  return async (workload) => {
    const labels = (await (await fetch('/data.json')).json()) as string[];
    document.head.append(Object.assign(document.createElement('style'), { textContent: library.css ?? '' }));
    const element = (library.markup ?? select)(labels);
    document.body.appendChild(document.createElement('div')).append(element);
    await paint();
    await heapSize();

    let widget!: Widget;
    const setUp = await timed(async () => (widget = await library.start(element)));
    if (workload === 'set-up') return setUp;
    const opening = await timed(() => widget.open());
    expectShown(labels[0]!);
    if (workload === 'first opening') return opening;
    const keys: number[] = [];
    for (const text of TEXTS) keys.push(await timed(() => type(widget.input, text)));
    expectShown('Oslo, Norway');
    return Math.max(...keys);
  };
}

function select(labels: string[]): HTMLElement {
  const element = document.createElement('select');
  element.append(new Option('', ''), ...labels.map((label, index) => new Option(label, String(index))));
  return element;
}

function type(input: HTMLInputElement, text: string): void {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

function expectShown(label: string): void {
  const rows = [...document.querySelectorAll('[role=option]')];
  if (!rows.some((row) => row.textContent.trim() === label && row.checkVisibility()))
    throw new Error(`The list does not show ${label}.`);
}

/** From just after one paint until the next, so no figure is much below a frame of 17 ms. */
async function timed(step: () => unknown): Promise<number> {
  await paint();
  const start = performance.now();
  await step();
  await paint();
  return performance.now() - start;
}

async function paint(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await nextTask();
}
