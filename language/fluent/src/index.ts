export { FlowsmithError, type Problem } from "./core/flowsmith-error.js";
export { binding, binding as b } from "./tags/binding.js";
export { bindingTree, type BindingTree } from "./tags/binding-tree.js";
export {
  isTaggedTemplateValue,
  type BindingValue,
  type ExpressionValue,
  type Tagged,
  type TaggedTemplateValue,
} from "./tags/tagged-value.js";
export { SchemaGenerator } from "./schema/schema-generator.js";
export { SchemaTypeName, type SchemaObject } from "./schema/schema-object.js";
