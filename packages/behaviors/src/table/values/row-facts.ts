import { valueOfText } from '../model/cell.js';

/** What a cell shows of its part in the table. */
export interface CellFacts {
  /** Visible, and without footnotes. */
  readonly text: string;
  readonly isHeader: boolean;
  /** It covers several columns. */
  readonly spans: boolean;
  /** It is a header, all its text is bold, or a class calls its row a total. */
  readonly isEmphasized: boolean;
  /** It holds a control or a table, or its row can be shown and hidden: signs of an application's detail row. */
  readonly isInteractive: boolean;
}

/** A row's cells by column. One that spans columns is there once, with gaps after it. */
export type RowFacts = readonly (CellFacts | undefined)[];

/** Gives the rows of a table, from 0, as they are asked for. */
export type RowAt = (index: number) => RowFacts;

/** Describes a row, given the cell that covers each column. */
export function factsOf(line: readonly (Element | undefined)[]): RowFacts {
  return Array.from(line, (cell, at) => {
    if (!cell || cell === line[at - 1]) return undefined;
    const { text, main = text } = valueOfText(cell);
    const isHeader = cell.localName === 'th';
    return {
      text: main,
      isHeader,
      spans: (cell as HTMLTableCellElement).colSpan > 1,
      // These two are seldom needed, and the first may make the browser work out styles.
      get isEmphasized() {
        return (
          isHeader || /total|sortbottom/i.test(cell.parentElement?.className ?? '') || isBold(cell, text)
        );
      },
      get isInteractive() {
        return (
          !!cell.querySelector('button,input,select,textarea,summary,table,dl,[aria-expanded]') ||
          !!cell.parentElement?.matches('[id],[aria-expanded],[hidden]:not([hidden=filtered],[hidden=paged])')
        );
      },
    };
  });
}

/** The cells of a row that have text. */
export function filledCells(row: RowFacts): CellFacts[] {
  return row.filter((cell): cell is CellFacts => !!cell?.text);
}

function isBold(cell: Element, text: string): boolean {
  const bold = cell.querySelector('b,strong');
  if (bold) return bold.textContent.trim().length * 2 > text.length;
  return Number(cell.ownerDocument.defaultView?.getComputedStyle(cell).fontWeight) >= 600;
}
