export interface SortProps {
  order: string | undefined;
  manual: boolean;
  splitSpans: boolean;
  buttonLabel: string;
  sortedLabel: string;
  ascendingLabel: string;
  descendingLabel: string;
  resetLabel: string;
}
