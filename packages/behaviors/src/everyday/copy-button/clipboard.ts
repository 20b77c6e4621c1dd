/** Puts text on the clipboard, and rejects if the browser refuses. */
export async function writeToClipboard(document: Document, text: string): Promise<void> {
  const { clipboard } = document.defaultView!.navigator as Partial<Navigator>;
  if (clipboard) return clipboard.writeText(text);

  // A page on plain HTTP has only the old command.
  let isWritten = false;
  const write = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData('text/plain', text);
    isWritten = !!event.clipboardData;
  };
  document.addEventListener('copy', write, { capture: true });
  try {
    if (!document.execCommand('copy') || !isWritten) throw new Error('The browser refused to copy.');
  } finally {
    document.removeEventListener('copy', write, { capture: true });
  }
}
