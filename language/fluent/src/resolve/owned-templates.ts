import type { TemplateInput } from "../builders/input-types.js";
import { FlowsmithError } from "../core/flowsmith-error.js";
import { locateError } from "../core/nesting.js";
import { isPlainObject, setOwn, type Fields } from "../core/resolve-fields.js";
import { indexToken } from "../tags/index-token.js";
import { isTaggedTemplateValue } from "../tags/tagged-value.js";
import type { Layout } from "./layout.js";
import { placeIn, templateDepth, type Place } from "./place.js";
import { isEmptyItem, resolveValue } from "./resolve-value.js";
import { itemRole, settleRole } from "./settle-role.js";
import { isTemplate, VALUE_AT } from "./template.js";

export function holdsTemplates(key: string, value: unknown): boolean {
  return Array.isArray(value) ? key === "template" || value.some(isTemplate) : isTemplate(value);
}

/** Gathers the templates of one object from its arrays and from its `template` property. */
export class OwnedTemplates {
  private readonly entries: unknown[] = [];
  /** For each output, the sides of its fixed items that templates were put on. */
  private readonly sides = new Map<unknown, Set<unknown>>();

  constructor(
    private readonly layout: Layout,
    private readonly ownerId: string,
    private readonly place: Place,
  ) {}

  /** Takes the templates out of a property, and gives what is left of it. */
  take(owner: Fields, key: string, value: unknown): unknown[] | undefined {
    const items = (Array.isArray(value) ? value : [value]).filter((item) => !isEmptyItem(item));
    const fixed = key === "template" ? [] : items.filter((item) => !isTemplate(item));
    let fixedBefore = 0;
    items.forEach((item, index) => {
      try {
        if (key === "template") this.entries.push(this.resolveEntry(item));
        else if (!isTemplate(item)) fixedBefore++;
        else {
          const placement = sideOf(fixedBefore, fixed.length) ?? item.placement;
          this.entries.push(this.resolveEntry({ ...item, output: key, placement }));
        }
      } catch (error) {
        throw locateError(error, index);
      }
    });
    // With no placement, Player goes by key order, so `template` stays where it was authored.
    if (key === "template") owner.template = this.entries;
    return fixed.length ? fixed : undefined;
  }

  /** Puts `template` between the arrays that it follows and those that it precedes. */
  finish(owner: Fields): Fields {
    owner.template = this.entries;
    const before: string[] = [];
    const after: string[] = [];
    let isPastTemplate = false;
    for (const key of Object.keys(owner)) {
      const sides = this.sides.get(key);
      if (sides?.size === 2 && !this.layout.isAsset) throw locateError(bothSides(), key);
      if (key === "template") isPastTemplate = true;
      else ((sides?.size ? !sides.has("append") : isPastTemplate) ? after : before).push(key);
    }
    const ordered: Fields = {};
    for (const key of [...before, "template", ...after]) setOwn(ordered, key, owner[key]);
    for (const key of this.layout.required) if (this.sides.has(key)) ordered[key] ??= [];
    return ordered;
  }

  private resolveEntry(entry: unknown): unknown {
    if (!isPlainObject(entry)) return resolveValue(entry, "value", this.place);
    const { data, output, value, ...options } = entry;
    if (typeof output !== "string") throw noOutput();
    const count = this.entries.length;
    const depth = templateDepth(this.ownerId);
    const id = `${this.ownerId}-${count ? `template${count}-` : ""}${indexToken(depth)}`;
    const at = placeIn(this.place, id, output);
    const listRole = settleRole(this.layout.roles.get(output) ?? this.layout.rest, []);
    const resolved: Fields = {
      data: resolveValue(data, "binding", at),
      output,
      // A template that is already JSON is kept exactly, ids and all.
      value: isTemplate(entry)
        ? resolveValue(render(entry, depth), itemRole(listRole, 0), at)
        : resolveValue(value, isWritten(value) ? "value" : itemRole(listRole, 0), at),
    };
    if (resolved.value === undefined) throw noValue();
    // Only a template in an array is put on a side by us; key order is the author's otherwise.
    const sides = this.sides.get(output) ?? new Set();
    if (options.placement && isTemplate(entry)) sides.add(options.placement);
    this.sides.set(output, sides);
    return Object.assign(resolved, resolveValue(options, "value", at));
  }
}

function render(entry: TemplateInput, depth: number): unknown {
  return entry[VALUE_AT](depth);
}

function isWritten(value: unknown): boolean {
  return typeof value !== "function" && !isTaggedTemplateValue(value);
}

function sideOf(fixedBefore: number, fixedCount: number): "prepend" | "append" | undefined {
  if (!fixedCount) return undefined;
  if (!fixedBefore) return "prepend";
  if (fixedBefore === fixedCount) return "append";
  throw misplaced(
    "Player cannot put a template between two fixed items",
    "Move it to either end, or wrap it in a collection of its own.",
  );
}

function bothSides(): FlowsmithError {
  return misplaced(
    "only an asset can have templates both before and after its fixed items",
    "Keep the templates on one side.",
  );
}

function noOutput(): FlowsmithError {
  return misplaced('the template has no "output"', "Put each() in the array that it fills.");
}

function noValue(): FlowsmithError {
  return new FlowsmithError({
    code: "empty-template",
    message: "the template has no value",
    fix: "Return an item from the function given to each().",
  });
}

function misplaced(message: string, fix: string): FlowsmithError {
  return new FlowsmithError({ code: "misplaced-template", message, fix });
}
