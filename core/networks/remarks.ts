import { InputError } from '../problems/input-error.ts';

/** Where the stages of a reader put what they have to say about one file. */
export interface Remarks {
  readonly file: string;
  readonly warnings: readonly string[];
  warn(message: string, line?: number): void;
  error(cause: string, line?: number): InputError;
}

export function createRemarks(file: string): Remarks {
  const warnings: string[] = [];
  return {
    file,
    warnings,
    warn: (message, line) => {
      warnings.push(`${file}${line === undefined ? '' : `, line ${line}`}: ${message}.`);
    },
    error: (cause, line) => new InputError(cause, { file, line }),
  };
}
