export interface FilterProps {
  query: string | undefined;
  input: string | undefined;
  columns: boolean;
  manual: boolean;
  label: string;
  columnLabel: string;
  countLabel: string;
  emptyLabel: string;
}

/** The text of each filter, by the index of its column. */
export type Queries = Map<number, string>;

/** Stands for the search of all columns, among the indexes of columns. */
export const ALL = -1;
