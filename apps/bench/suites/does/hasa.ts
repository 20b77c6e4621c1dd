import 'hasa/global';
import { actions } from 'hasa';
import { counts, measurer } from './workloads.ts';

class Row {
  constructor() {
    actions(this, 'open');
  }

  open(): void {
    counts.opened++;
  }
}
customElements.mixin('row', Row);

export const measure = measurer('has="row"', 'does="row#open"');
