/** The kind of rule that a value broke. */
export type ErrorCode =
  | "EMISSING"
  | "ETYPE"
  /** The length of text. */
  | "ESTRING"
  | "ENUMBER"
  /** The size of a list. */
  | "EARRAY"
  /** A format, a regex, a choice or a constant. */
  | "EVALIDATION"
  /** A key that a strict schema does not name. */
  | "EUNKNOWN"
  /** Data that is cyclic, or nested past the limit. */
  | "EDEPTH";

/** What is wrong with one value. */
export interface ValidationIssue {
  /** Joined with dots, this is the value's binding. */
  readonly path: (string | number)[];
  /** The message that Player shows for the same value. */
  readonly message: string;
  readonly code: ErrorCode;
  /** The field's notation. */
  readonly expected: string;
  readonly received: unknown;
  /** `String`, `Number`, `Array`, `Undefined` and so on. */
  readonly receivedType: string;
}

export type ValidationResult<T> =
  | { readonly success: true; readonly data: T; readonly errors?: undefined }
  | { readonly success: false; readonly errors: ValidationIssue[]; readonly data?: undefined };
