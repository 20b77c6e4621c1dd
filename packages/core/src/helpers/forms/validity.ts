import type { FieldInput, FieldValue, Problem } from './types.js';

const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

export const NO_PROBLEM: Problem = { flags: {}, message: '' };

export function customProblem(message: string | undefined): Problem | undefined {
  return message ? { flags: { customError: true }, message } : undefined;
}

/** The problem of a required field with no value, in the browser's own words. */
export function missingProblem(value: FieldValue): Problem | undefined {
  return value?.length
    ? undefined
    : inputProblem(Object.assign(document.createElement('input'), { required: true }));
}

export function inputProblem(input: FieldInput | undefined): Problem | undefined {
  if (!input?.validationMessage) return undefined;
  const flags = Object.fromEntries(FLAGS.map((flag) => [flag, input.validity[flag]]));
  return { flags, message: input.validationMessage };
}

export function validityOf({ flags, message }: Problem): ValidityState {
  return {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, !!flags[flag]])),
    valid: !message,
  } as ValidityState;
}
