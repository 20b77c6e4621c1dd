// Says under an example what it has just done, where that would not show.

function report({ target }: Event, text: string): void {
  (target as Element).closest('.stage')!.querySelector('output')!.value = text;
}

for (const stage of document.querySelectorAll('.stage:has([has=button], [has=menu], form, dialog)')) {
  stage.append(Object.assign(document.createElement('output'), { className: 'note' }));
}

for (const button of document.querySelectorAll('[has=button], [has=menu] li button')) {
  button.addEventListener('click', (event) => report(event, `Pressed ${button.textContent}.`));
}

document.addEventListener('submit', (event) => {
  event.preventDefault();
  const fields = [...new FormData(event.target as HTMLFormElement, event.submitter)];
  report(
    event,
    `Would send ${fields.map((field) => (field as string[]).join('=')).join(', ') || 'no fields'}`,
  );
});

document.addEventListener('modal:close', (event) => {
  report(event, event.detail.value ? `Closed with “${event.detail.value}”.` : 'Dismissed.');
});

document.querySelector('#save')!.addEventListener('click', () => {
  document.querySelector('#saved')!.behaviors.dismissible!.show();
});
