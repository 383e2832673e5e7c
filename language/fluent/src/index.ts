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
export { extractBindingsFromSchema } from "./schema/extract-bindings-from-schema.js";
export { plain } from "./tags/plain.js";
export { expression, expression as e } from "./expressions/expression.js";
export {
  and,
  and as AND,
  or,
  or as OR,
  not,
  not as NOT,
  nor,
  nor as NOR,
  nand,
  nand as NAND,
  xor,
  xor as XOR,
  equal,
  equal as eq,
  strictEqual,
  strictEqual as strictEq,
  notEqual,
  notEqual as neq,
  strictNotEqual,
  strictNotEqual as strictNeq,
  greaterThan,
  greaterThan as gt,
  greaterThanOrEqual,
  greaterThanOrEqual as gte,
  lessThan,
  lessThan as lt,
  lessThanOrEqual,
  lessThanOrEqual as lte,
  add,
  add as plus,
  subtract,
  subtract as minus,
  multiply,
  multiply as times,
  divide,
  divide as div,
  modulo,
  modulo as mod,
  conditional,
  conditional as ternary,
  conditional as ifElse,
  call,
  literal,
  assign,
  truthy,
} from "./expressions/helpers.js";
