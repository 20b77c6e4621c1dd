import { mix, props } from 'hasa';
import { typeOf } from './same.js';

class Place {
  readonly props = props(this, { town: { type: String, default: '' }, zoom: Number });
  zoom(): void {}
}
class Route {
  static readonly requires = ['place'];
  length = 0;
}
class Trip {
  static readonly requires = ['route'];
  start(): void {}
}
class Tour {
  static readonly requires = ['place'];
}

declare global {
  interface BehaviorNameMap {
    place: Place;
    route: Route;
    trip: Trip;
    tour: Tour;
  }
  interface BehaviorRequiresMap {
    route: 'place';
    trip: 'route';
  }
}

const trip = new (mix(HTMLElement).with('trip', { forward: { place: ['town', 'zoom'], trip: ['start'] } }))();
trip.town = 'Lima';
typeOf(trip.town).is<string>(true);
typeOf(trip.zoom).is<() => void>(true);
typeOf(trip.behaviors.route.length).is<number>(true);
// @ts-expect-error -- not a string
trip.town = 5;
// @ts-expect-error -- not built in, so it may be missing
trip.behaviors.tour satisfies Tour;

new (mix(HTMLElement).with('trip'))().behaviors.place satisfies Place;
// With no entry in the map, what is forwarded is known to be there.
new (mix(HTMLElement).with('tour', { forward: { place: ['town'] } }))().behaviors.place satisfies Place;

// @ts-expect-error -- misspelt
mix(HTMLElement).with('place', { forward: { place: ['twon'] } });
// @ts-expect-error -- members are no options
mix(HTMLElement).with({ wave() {} });
// @ts-expect-error -- no element class
mix(Place);
