export { builder, builderAsync } from "./builders/builder.js";
export type { FluentAsyncBuilder, FluentBuilder } from "./builders/builder-types.js";
export {
  createImmutableBuilder,
  type BuilderState,
  type ImmutableBuilder,
  type Setter,
} from "./builders/create-immutable-builder.js";
export { compose, pipe } from "./builders/pipe.js";
export type { DataSchema, InferSchemaType, InferZodType } from "./define/data-schema.js";
export type { Definition } from "./define/definition.js";
export { Interface, type InterfaceSchema } from "./define/interface-schema.js";
export { Make } from "./define/make.js";
export { Mod } from "./define/mod.js";
export { Smart } from "./define/smart.js";
export { When } from "./define/when.js";
export { Docs } from "./docs/docs.js";
export { Live } from "./live/live.js";
export type { SchemaOptions } from "./model/field.js";
export { bindings } from "./player/bindings.js";
export { toPlayerSchema, type PlayerSchemaOptions } from "./player/to-player-schema.js";
export { omitFields } from "./projection/omit-fields.js";
export type { ProjectionSelector } from "./projection/path-tree.js";
export {
  createPicker,
  customPicker,
  pickFields,
  pickFieldsArray,
  projectToInterface,
} from "./projection/pickers.js";
export {
  createShapeProjector,
  projectArrayByShape,
  projectByShape,
} from "./projection/shape-projectors.js";
export type { PickerOptions } from "./projection/to-projection.js";
export { trimData, type KeptSubtree, type TrimOptions } from "./projection/trim/trim-data.js";
export { ValidationError } from "./validate/validation-error.js";
export {
  ErrorCode,
  type ValidationIssue,
  type ValidationResult,
} from "./validate/validation-result.js";

// A project that emits declarations must be able to name what the functions above return.
export type { DataOf } from "./builders/builder-types.js";
export type { Part } from "./define/definition.js";
export type { OpenApiDocument } from "./docs/docs.js";
export type { FormValidator } from "./live/form-validator.js";
export type { LiveResult } from "./live/live-result.js";
export type { LiveState, LiveValidator } from "./live/live-validator.js";
export type { StreamResult, StreamStats, StreamValidator } from "./live/stream-validator.js";
export type { Either, Typed } from "./notation/infer-notation.js";
export type { PlayerSchema } from "./player/to-player-schema.js";
export type { Picker } from "./projection/pickers.js";
export type { Omitted, Projected } from "./projection/projected.js";
