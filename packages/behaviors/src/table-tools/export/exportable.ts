import { actions, commands, patches, props, styles } from 'hasa';
import { dataTable } from '../../table/model/data-table.js';
import { setText } from '../../shared/set-text.js';
import { makeButton, ORDER, tableOf } from '../elements.js';
import { toCSV } from './csv.js';
import { recordsOf } from './records.js';

declare global {
  interface ReadyMadeBehaviorMap {
    exportable: Exportable;
  }
}

const CSS = `
hasa-export {
  display: inline-block;
  margin-block-end: 0.5em;
  margin-inline-end: 0.5em;
}
@media print {
  hasa-export {
    display: none;
  }
}
`;

/** Without it, Excel does not read a file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** How long the browser gets to start saving a file, in milliseconds. */
const DOWNLOAD_TIME = 60_000;

/**
 * Adds a button that saves a table's matching rows as CSV. It goes on the table or on its header row.
 *
 * @example
 * <table has="filterable exportable" exportable-filename="orders.csv">
 */
export class Exportable {
  static readonly host = 'table, tr';

  readonly props = props(this, {
    /** The name of the file. Default: the table's caption or else `table`, with `.csv`. */
    filename: String,
    /** What stands between fields. Default: `,`. */
    separator: { type: [',', ';'], default: ',' },
    /** Put a button before the table. Default: `true`. */
    button: { type: Boolean, default: true },
    /** The button's text. Default: `Export CSV`. */
    label: { default: 'Export CSV' },
  });

  readonly #patches = patches(this);
  readonly #host: Element;
  readonly #control: HTMLElement;
  readonly #button: HTMLButtonElement;

  constructor(host: Element) {
    this.#host = host;
    this.#control = host.ownerDocument.createElement('hasa-export');
    this.#button = this.#control.appendChild(makeButton(host.ownerDocument, () => this.download()));
    styles(this, CSS);
    actions(this, 'download');
    commands(this, 'download');
  }

  /** The header and the matching rows of all pages, in their present order and without hidden columns. */
  toCSV(): string {
    return toCSV(recordsOf(dataTable(this.#host)), this.props.separator);
  }

  /** Saves what `toCSV` gives as a file. */
  download(): void {
    const file = new Blob([BYTE_ORDER_MARK, this.toCSV()], { type: 'text/csv;charset=utf-8' });
    // Outside the page, the link is not seen by Turbo or a router.
    const link = this.#host.ownerDocument.createElement('a');
    link.href = URL.createObjectURL(file);
    link.download = this.#filename;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_TIME);
  }

  /** @internal */
  connectedCallback(): void {
    this.#draw();
  }

  /** @internal */
  connectedMoveCallback(): void {
    this.#draw();
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#draw();
  }

  get #filename(): string {
    const { caption } = tableOf(this.#host);
    const name =
      this.props.filename || (caption && dataTable(this.#host).textOf(caption).slice(0, 100)) || 'table';
    return /\.csv$/i.test(name) ? name : `${name}.csv`;
  }

  #draw(): void {
    const table = tableOf(this.#host);
    setText(this.#button, this.props.label);
    if (this.props.button) this.#patches.keep(this.#control, 'before', table, { order: ORDER.export });
    else this.#patches.undo();
  }
}
