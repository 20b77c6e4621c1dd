import { type Column, findColumn } from '../model/head.js';
import { formatOrder, parseOrder, type SortDirection, type SortKey } from './order.js';

/** A key that outlasts changes to the header: it finds its column by name, or by cell if that was renamed. */
interface LastingKey {
  name: string;
  column?: Column | undefined;
  readonly direction: SortDirection;
}

/** The order that the markup, a user or a script has asked for. */
export class ChosenOrder {
  readonly #keys: LastingKey[];

  private constructor(keys: LastingKey[]) {
    this.#keys = keys;
  }

  static fromText(text: string): ChosenOrder {
    return new ChosenOrder(parseOrder(text));
  }

  static fromKeys(order: readonly SortKey[], columns: readonly Column[]): ChosenOrder {
    return new ChosenOrder(
      order.map(({ column, name, direction }) => ({ name, direction, column: findColumn(columns, column) })),
    );
  }

  /** The name of a key that has never found its column. */
  get unknownName(): string | undefined {
    return this.#keys.find(({ column }) => !column)?.name;
  }

  /** The keys that have a column among these. */
  keysIn(columns: readonly Column[]): SortKey[] {
    const keys = this.#keys.flatMap((key) => {
      const same = columns.find(({ header }) => header === key.column?.header);
      // Under group headers, several columns may have one name.
      const namesakes = columns.filter(({ givenName }) => givenName === key.name);
      const column =
        namesakes.find((each) => each === same) ??
        namesakes.find(({ index }) => index === key.column?.index) ??
        (key.column ? (namesakes[0] ?? same) : findColumn(columns, key.name));
      if (!column) return [];
      key.column = column;
      key.name = column.givenName;
      return { column: column.index, name: key.name, direction: key.direction };
    });
    return keys.filter(({ column }, at) => keys.findIndex((key) => key.column === column) === at);
  }

  /** While a table has no header yet, this is the order as it was given. */
  textIn(columns: readonly Column[]): string {
    if (!columns.length) return formatOrder(this.#keys.map((key) => ({ ...key, index: undefined })));
    return formatOrder(
      this.keysIn(columns).map(({ column, direction }) => ({
        index: column,
        name: findColumn(columns, column)!.name,
        direction,
      })),
    );
  }
}
