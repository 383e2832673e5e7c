import { isObject, own } from "../../load/json-value.js";
import { lineage, type Place } from "./place.js";

/** A place as its author knows it: `signup › primaryInfo › values[0] (email) › binding`. */
export function describePlace(place: Place): string {
  const steps = lineage(place);
  const asset = steps.findLast(({ key }) => key === "asset");
  const names: string[] = [];
  for (const step of steps) {
    const id = own(step.value, "id");
    const isView = step === steps[1] && steps[0]?.key === "views";
    if (isView && typeof id === "string") names[0] = id;
    else if (typeof step.key === "number") names.push(`${names.pop()}[${step.key}]`);
    else if (step === asset && typeof id === "string") names.push(`${names.pop()} (${id})`);
    else if (step.key !== "asset" || step === place) names.push(step.key);
  }
  return names.join(" › ") || "flow";
}

const WIDTH = 80;

/** A value on one short line, without what is nested in it. */
export function preview(value: unknown): string {
  const flat = (part: unknown): string => {
    if (Array.isArray(part)) return "[…]";
    if (isObject(part)) return "{…}";
    const isLong = typeof part === "string" && part.length > WIDTH;
    return String(JSON.stringify(isLong ? `${part.slice(0, WIDTH)}…` : part));
  };
  if (!isObject(value)) return flat(value);
  const shown: string[] = [];
  for (const key in value) {
    if (shown.push(shown.length < 3 ? `${flat(key)}: ${flat(value[key])}` : "…") > 3) break;
  }
  return shown.length > 0 ? `{ ${shown.join(", ")} }` : "{}";
}

/** A frame for a flow that has no text: the JSON that stands at the place. */
export function frameOf(place: Place): string {
  const { key, value, parent } = place.value === undefined ? (place.parent ?? place) : place;
  const label = parent && typeof key === "string" ? `${preview(key)}: ` : "";
  const text = preview(value);
  return `| ${label}${text}\n| ${" ".repeat(label.length)}${"^".repeat(text.length)}`;
}
