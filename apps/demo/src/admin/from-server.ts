import { showToast, table } from './screen.ts';

table.addEventListener('table:change', ({ detail: { params, signal, waitUntil } }) => {
  const request = loadRows(params, signal);
  waitUntil(request);
  request.catch(
    () => signal.aborted || showToast('The server did not answer. These are the last rows that it sent.'),
  );
});

async function loadRows(params: URLSearchParams, signal: AbortSignal): Promise<void> {
  const response = await fetch(`/cities?${params.toString()}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  table.tBodies[0]!.outerHTML = await response.text();
}
