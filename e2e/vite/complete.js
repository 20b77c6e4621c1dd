import service from 'vscode-html-languageservice';

/** What VS Code's HTML support offers at the `|` in some markup, given only this custom data. */
export function complete(json, markup) {
  const customDataProviders = [service.newHTMLDataProvider('hasa', JSON.parse(json))];
  const editor = service.getLanguageService({ customDataProviders, useDefaultDataProvider: false });
  const document = service.TextDocument.create('page.html', 'html', 1, markup.replace('|', ''));
  const position = document.positionAt(markup.indexOf('|'));
  return editor
    .doComplete(document, position, editor.parseHTMLDocument(document))
    .items.map(({ label }) => label);
}
