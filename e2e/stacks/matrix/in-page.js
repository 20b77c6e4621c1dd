/** Runs in the page, and gives it what the cells of the matrix look with. */
export function addProbes() {
  window.once = (target, type) =>
    new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
  addEventListener('click', ({ target }) => target.matches('[data-ping]') && log.push('ping'));

  /** What a writer must not change. */
  window.survey = (skippedFields) => {
    const focused = document.activeElement;
    const label = focused.getAttribute('aria-label') ?? focused.textContent.replace(/\s+/g, '');
    return {
      focus: focused === document.body ? 'nothing' : `${focused.localName} ${label}`,
      data: $$('form').map((form) =>
        [...new URLSearchParams(new FormData(form))]
          .filter(([name]) => !skippedFields.includes(name))
          .map((each) => each.join('=')),
      ),
      controls: $$('button, input, select, textarea, [data-hasa-generated]').length,
    };
  };

  /** An element's HTML, with no `has`, its attributes in order, and a line for each tag. */
  window.spell = (element) => {
    const copy = document.implementation.createHTMLDocument().importNode(element, true);
    for (const each of copy.querySelectorAll('*')) {
      const attributes = [...each.attributes].sort((one, other) => one.name.localeCompare(other.name));
      for (const attribute of attributes) {
        each.removeAttributeNode(attribute);
        if (attribute.name !== 'has') each.setAttributeNode(attribute);
      }
    }
    copy.querySelector('[data-version]').remove();
    return copy.innerHTML.replace(/\s*</g, '\n<').trim();
  };
}
