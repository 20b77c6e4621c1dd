/** The attribute of an element that a behavior made and keeps in the page. */
export const GENERATED = 'data-hasa-generated';
