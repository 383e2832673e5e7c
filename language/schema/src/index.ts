export type { DataSchema, InferSchemaType } from "./define/data-schema.js";
export type { Definition } from "./define/definition.js";
export { Interface, type InterfaceSchema } from "./define/interface-schema.js";
export { Make } from "./define/make.js";
export { Mod } from "./define/mod.js";
export { Smart } from "./define/smart.js";
export { When } from "./define/when.js";
export type { SchemaOptions } from "./model/field.js";
export { bindings } from "./player/bindings.js";
export { toPlayerSchema, type PlayerSchemaOptions } from "./player/to-player-schema.js";
export { ValidationError } from "./validate/validation-error.js";
export type { ErrorCode, ValidationIssue, ValidationResult } from "./validate/validation-result.js";
export { Docs } from "./docs/docs.js";
export { Live } from "./live/live.js";
export { builder, builderAsync } from "./builders/builder.js";
export type { DataOf, FluentAsyncBuilder, FluentBuilder } from "./builders/builder-types.js";
export {
  createImmutableBuilder,
  type BuilderState,
  type ImmutableBuilder,
  type Setter,
} from "./builders/create-immutable-builder.js";
export { compose, pipe } from "./builders/pipe.js";
export { omitFields } from "./projection/omit-fields.js";
export type { ProjectionSelector } from "./projection/path-tree.js";
export {
  createPicker,
  customPicker,
  pickFields,
  pickFieldsArray,
  projectToInterface,
  type Picker,
} from "./projection/pickers.js";
export {
  createShapeProjector,
  projectArrayByShape,
  projectByShape,
} from "./projection/shape-projectors.js";
export type { Omitted, Projected } from "./projection/projected.js";
export type { PickerOptions } from "./projection/to-projection.js";
export { trimData, type KeptSubtree, type TrimOptions } from "./projection/trim/trim-data.js";
