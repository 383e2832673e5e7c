import { startPlayer, type RunningFlow } from "#testing";

/** Starts Player on one view with these properties. */
export function startView(properties: object, data: object = {}, schema?: object): RunningFlow {
  return startPlayer({
    id: "flow",
    data,
    schema,
    views: [{ id: "view", type: "custom", ...properties }],
    navigation: {
      BEGIN: "main",
      main: { startState: "view", view: { state_type: "VIEW", ref: "view", transitions: {} } },
    },
  });
}

/** What Player shows for a property that holds `value`. */
export async function shown(value: unknown, data?: object): Promise<unknown> {
  return (await startView({ value }, data).view()).value;
}

/** What Player's evaluator gives for an expression. */
export function evaluate(expression: { toValue(): string }, data?: object): unknown {
  return startView({}, data).controllers().expression.evaluate(expression.toValue());
}
