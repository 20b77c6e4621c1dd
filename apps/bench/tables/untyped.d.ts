declare module 'tablesort' {
  export default class Tablesort {
    constructor(table: HTMLTableElement);
  }
}

declare module 'tablesort/src/sorts/tablesort.number.js';
declare module 'sortable-tablesort/dist/sortable.js';

declare module 'list.js' {
  export default class List {
    constructor(container: HTMLElement, options: { valueNames: string[]; page: number });
    search(query: string): unknown;
  }
}
