/** A way out of a fault: a command that goes further, or texts to put in the field instead. */
export interface Remedy {
  command?: string;
  fixes?: [label: string, text: string][];
}

/** A fault in one field. Its message names the cause. */
export class InputError extends Error {
  constructor(readonly field: string, message: string, readonly remedy: Remedy = {}) {
    super(message);
  }
}

/** The work is past what a page should do. */
export class TooLargeError extends Error {}
