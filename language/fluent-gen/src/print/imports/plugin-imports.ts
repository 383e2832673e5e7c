interface ImportBase {
  /** Each is `name` or `name as alias`. */
  readonly imports: readonly string[];
  readonly isTypeOnly?: boolean | undefined;
  readonly isDefault?: boolean | undefined;
  readonly defaultName?: string | undefined;
}

/** An import of one of the project's files. `path` is written as the builders import it. */
export interface InternalImport extends ImportBase {
  readonly kind: "internal";
  readonly path: string;
}

export interface ExternalImport extends ImportBase {
  readonly kind: "external";
  readonly package: string;
}

export type Import = InternalImport | ExternalImport;

/** The imports that a plugin's code needs, as data. */
export interface PluginImports {
  readonly imports: readonly Import[];
}

export interface ImportOptions {
  readonly typeOnly?: boolean | undefined;
  /** The module's default export is imported, as `defaultName` or else as the first name. */
  readonly isDefault?: boolean | undefined;
  readonly defaultName?: string | undefined;
}
