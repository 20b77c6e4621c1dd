import type { DataTable, TableColumn } from '../table/types.js';

/** A column's label. Where another column has the same, that of the header above it comes first: `Away Won`. */
export function titleOf(table: DataTable, { header, label, index }: TableColumn): string {
  const isRepeated = table.columns.some((other) => other.label === label && other.header !== header);
  const rowAbove = label && isRepeated ? header?.parentElement?.previousElementSibling : undefined;
  const group = rowAbove && table.cellsOf(rowAbove)[index];
  return group ? `${table.textOf(group)} ${label}`.trim() : label;
}
