/** The attribute of the unseen control that stands for a field. */
export const STAND_IN = 'data-hasa-field';
