import 'hasa/global';

export const row = <tr has="sortable filterable" />;
export const shape = <circle has="draggable" />;
// @ts-expect-error -- names are text
export const wrong = <p has={5} />;
