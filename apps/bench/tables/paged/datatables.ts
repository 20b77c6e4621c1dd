import DataTable from 'datatables.net';
import { pagedMeasurer } from './workloads.ts';

// The others start in source order, so it is spared its first sort.
export const measure = pagedMeasurer((table) => new DataTable(table, { pageLength: 25, order: [] }));
