import { lifecycle, props } from 'hasa';

/**
 * A state that an attribute holds, such as `open`. `onChange` hears of every change of the attribute. If it was
 * added by writing `value`, it leaves with the behavior.
 */
export function flag(
  behavior: object,
  name: string,
  { prefixed, onChange }: { prefixed?: boolean; onChange: () => void },
): { value: boolean } {
  const long = `${lifecycle(behavior).name.toLowerCase()}-${name}`;
  const values = props(behavior, {
    [name]: { type: Boolean, reflect: true, ...(!prefixed && { attribute: name }) },
  });
  let added = false;
  lifecycle(behavior, {
    observedAttributes: prefixed ? [long, `data-${long}`] : [name],
    attributeChangedCallback() {
      added &&= !!values[name];
      onChange();
    },
    removedCallback() {
      if (added) values[name] = false;
    },
  });
  return {
    get value() {
      return !!values[name];
    },
    set value(value) {
      if (value === values[name]) return;
      added = values[name] = value;
    },
  };
}
