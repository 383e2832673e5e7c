import type { ExpressionObject, NavigationFlowState, Schema } from "@player-ui/types";
import type { AssetInput, ExpressionInput } from "../builders/input-types.js";
import type { SchemaObject } from "../schema/schema-object.js";
import type { Tagged } from "../tags/tagged-value.js";

type Text = string | Tagged<string>;
type Hook =
  | ExpressionInput
  | ExpressionObject
  | { readonly exp?: ExpressionInput; readonly [key: string]: unknown };

/** From the value that ends a state, or `*` for any, to the name of the next state. */
type Transitions = Readonly<Record<string, Text>>;

type ViewInput = Exclude<AssetInput, string | Tagged>;

interface State<Type extends string> {
  readonly state_type: Type;
  readonly onStart?: Hook;
  readonly onEnd?: Hook;
  readonly transitions?: Transitions;
  readonly errorTransitions?: Transitions;
  readonly [key: string]: unknown;
}

type StateInput =
  | (State<"VIEW"> & { readonly ref: Text | ViewInput })
  | (State<"ACTION"> & { readonly exp: ExpressionInput })
  | (State<"ASYNC_ACTION"> & { readonly exp: ExpressionInput; readonly await?: boolean })
  | (State<"FLOW" | "EXTERNAL"> & { readonly ref: Text })
  | (State<"END"> & { readonly outcome: Text });

/** What else may stand among the states. */
type NotState =
  | ExpressionInput
  | ExpressionObject
  | Readonly<Record<string, string>>
  | number
  | boolean
  | null
  | undefined
  | { readonly state_type?: never; readonly [key: string]: unknown };

interface NavigationFlowInput {
  readonly startState: string;
  readonly onStart?: Hook;
  readonly onEnd?: Hook;
  readonly transitions?: Transitions;
  readonly errorTransitions?: Transitions;
  readonly [state: string]: StateInput | NavigationFlowState | NotState;
}

/** Player's `navigation`, with bindings and expressions, and with views as the `ref` of a state. */
export interface NavigationInput {
  readonly BEGIN: string;
  readonly [flow: string]: string | NavigationFlowInput;
}

export interface FlowOptions {
  /** By default, `root`. */
  readonly id?: string | undefined;
  /** `false`, `null` and `undefined` are left out. */
  readonly views?: readonly (ViewInput | false | null | undefined)[] | undefined;
  /** By default, the views follow one another in order and then the flow ends. */
  readonly navigation?: NavigationInput | undefined;
  readonly data?: object | undefined;
  /** Player's flat form, or an object nested as the data is. */
  readonly schema?: Schema.Schema | SchemaObject | undefined;
  /** Kept in the flow, and handed to every builder as part of its context. */
  readonly context?: object | undefined;
  /** Any other property is kept. */
  readonly [key: string]: unknown;
}
