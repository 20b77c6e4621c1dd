import { Application, Controller } from '@hotwired/stimulus';
import { counts, measurer } from './workloads.ts';

class Row extends Controller {
  open(): void {
    counts.opened++;
  }
}
Application.start().register('row', Row);

export const measure = measurer('data-controller="row"', 'data-action="click->row#open"');
