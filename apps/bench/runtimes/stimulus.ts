import { Application, Controller } from '@hotwired/stimulus';
import { counts } from './runtime.ts';
import { measurer } from './workloads.ts';

const application = Application.start();

export const measure = measurer({
  attribute: 'data-controller',
  define: (name, observes) =>
    application.register(
      name,
      class extends Controller {
        static override values: typeof Controller.values = observes ? { step: String } : {};
        override connect(): void {
          counts.connected++;
        }
        override disconnect(): void {
          counts.disconnected++;
        }
        stepValueChanged(): void {
          counts.changed++;
        }
      },
    ),
});
