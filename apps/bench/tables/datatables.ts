import DataTable from 'datatables.net';
import { measurer } from './workloads.ts';

// The others show every row and do not measure columns, so it is asked to do the same.
const OPTIONS = { paging: false, autoWidth: false, order: [] };

export const measure = measurer({
  sortable(table) {
    const api = new DataTable(table, { ...OPTIONS, searching: false });
    return (header) =>
      new Promise((resolve) => {
        api.one('draw', resolve);
        header.click();
      });
  },
  filterable(table) {
    const api = new DataTable(table, { ...OPTIONS, ordering: false });
    return (query) => void api.search(query).draw();
  },
});
