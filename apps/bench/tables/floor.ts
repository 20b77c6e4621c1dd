// A bare read, sort and re-insert, which is told the type of each column.

import { measurer } from './workloads.ts';

export const measure = measurer({
  sortable(table) {
    const body = table.tBodies[0]!;
    const { compare } = new Intl.Collator('en') as { compare: (a: string, b: string) => number };
    let last: Element | undefined;
    return (header) => {
      const { cellIndex } = header as HTMLTableCellElement;
      const sign = header === last ? -1 : 1;
      last = header;
      const rows = [...body.rows].map((row) => {
        const text = row.cells[cellIndex]!.textContent;
        return { row, text, number: Number(text) };
      });
      rows.sort((a, b) => sign * (cellIndex ? a.number - b.number : compare(a.text, b.text)));
      for (const { row } of rows) body.append(row);
    };
  },
  filterable: (table) => (query) => {
    for (const row of table.tBodies[0]!.rows) row.hidden = !row.textContent.toLowerCase().includes(query);
  },
});
