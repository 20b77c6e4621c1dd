import 'hasa/define/combobox';
import { nextTask } from '../../harness/next-task.ts';
import type { Widget } from './workloads.ts';

export async function start({ parentElement: host }: HTMLElement): Promise<Widget> {
  host!.setAttribute('has', 'combobox');
  await nextTask();
  const input = host!.querySelector<HTMLInputElement>('[role=combobox]')!;
  return { input, open: () => input.click() };
}
