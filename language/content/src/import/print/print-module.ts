import { isDeepStrictEqual } from "node:util";
import { asset, b, e, each, flow, switch_, template } from "flowsmith";
import { isObject, itemsOf, own, type JsonObject } from "../../load/json-value.js";
import type { BuilderCatalog, KnownBuilder } from "../builders/builder-catalog.js";
import { isAsset } from "./content-kinds.js";
import { constantName, freeName } from "./names.js";
import type { DslName, Position, Printer } from "./position.js";
import { printAsset } from "./print-asset.js";
import { printArray, printEntry, printLiteral, printObject } from "./print-literal.js";
import { printValue } from "./print-value.js";
import { NAVIGATION } from "./roles.js";
import { mark, openSite, type Failures, type Site } from "./sites.js";

interface Import {
  readonly name: string;
  readonly local: string;
  readonly value: unknown;
  readonly from: "dsl" | "reference" | "given";
}

/** A module in parts. Its code still has the marks of its sites, and may read a constant `check`. */
export interface Draft {
  readonly imports: readonly Import[];
  readonly statements: readonly string[];
  readonly exported: string;
  readonly sites: readonly Site[];
}

export interface DraftOptions {
  readonly catalog: BuilderCatalog;
  readonly failures: Failures;
  /** Whether `flow` is called with `{ check }`. */
  readonly passesCheck: boolean;
}

const DSL: Record<DslName, unknown> = { asset, b, e, each, flow, switch_, template };

/** Deeper code overflows the stack of the compiler or of Prettier. */
const MAX_CODE_DEPTH = 250;

/** Writes a flow in the best forms that have not failed. */
export function printModule(
  original: JsonObject,
  { catalog, failures, passesCheck }: DraftOptions,
): Draft {
  const imports = new Map<string, Import>();
  const statements: string[] = [];
  const builderNames = [...catalog.values()].flat().map(({ name }) => name);
  const ownNames = [...Object.keys(DSL), "check"];
  const taken = new Set([...ownNames, ...builderNames]);
  const ids = new Set<unknown>();
  const depth = survey(original, ids);
  const isTaken = (name: string): boolean => taken.has(name);

  const importOf = (used: DslName | KnownBuilder): Import => {
    if (typeof used === "string") return { name: used, local: used, value: DSL[used], from: "dsl" };
    const local = ownNames.includes(used.name) ? freeName(`${used.name}Asset`, isTaken) : used.name;
    return {
      name: used.name,
      local,
      value: used.factory,
      from: used.isReference ? "reference" : "given",
    };
  };
  const printer: Printer = {
    catalog,
    failures,
    ids,
    sites: [],
    views: new Map(),
    isTaken,
    use(used) {
      const imported = importOf(used);
      imports.set(imported.local, imported);
      return imported.local;
    },
    declare(wanted, code) {
      const name = freeName(wanted, isTaken);
      taken.add(name);
      statements.push(`const ${name} = ${code};`);
      return name;
    },
  };

  const top: Position = {
    printer,
    path: [],
    id: "root",
    roles: [],
    parent: undefined,
    templates: 0,
    assets: 0,
    loops: [],
  };
  const site = openSite(printer, "module", top, () => depth <= MAX_CODE_DEPTH);
  const print = {
    flow: () => printFlow(original, { ...top, parent: site }, passesCheck),
    object: () => printLiteral(original),
    text: () => `JSON.parse(${printLiteral(JSON.stringify(original))})`,
  };
  const exported = mark(site, print[site.form]());
  return { imports: [...imports.values()], statements, exported, sites: printer.sites };
}

function printFlow(original: JsonObject, top: Position, passesCheck: boolean): string {
  const { printer } = top;
  const inside: string[] = [];
  const beside: string[] = [];
  const id = typeof original.id === "string" ? original.id : top.id;
  // Views come first, since the navigation names their constants.
  const keys = new Set([
    "id",
    ...("views" in original ? ["views"] : []),
    ...Object.keys(original),
    "navigation",
  ]);

  for (const key of keys) {
    const value = own(original, key);
    const site = openSite(printer, "section", { ...top, path: [key] }, () =>
      isTakenByFlow(key, value),
    );
    const at = { ...top, path: [key], id: `${id}-${key}`, parent: site };
    const add = (entries: string[], code: string): unknown =>
      entries.push(mark(site, printEntry(key, code)));
    if (site.form === "beside")
      add(beside, value === undefined ? "undefined" : printLiteral(value));
    else if (key === "views") add(inside, printViews(itemsOf(value), at));
    else if (key !== "navigation") add(inside, printLiteral(value));
    else if (!isDeepStrictEqual(value, defaultNavigation(itemsOf(original.views)))) {
      add(inside, printValue(value, { ...at, roles: [NAVIGATION] }));
    }
  }
  const call = `${printer.use("flow")}({\n${inside.join(", ")} }${passesCheck ? ", { check }" : ""})`;
  return beside.length ? printObject([`...${call}`, ...beside]) : call;
}

function printViews(views: readonly unknown[], at: Position): string {
  const { printer } = at;
  const names = views.filter(isAsset).map((view, index) => {
    const code = printAsset(view, { ...at, path: ["views", index], id: `${at.id}-${index}` });
    const name = printer.declare(
      constantName(typeof view.id === "string" ? view.id : "", "view"),
      code,
    );
    // Of two views with one id, Player shows the last.
    if (typeof view.id === "string") printer.views.set(view.id, name);
    return name;
  });
  return printArray(names);
}

/** Whether `flow` takes this property, and does not fill it in or convert it. */
function isTakenByFlow(key: string, value: unknown): boolean {
  if (key === "id") return typeof value === "string";
  if (key === "views") return Array.isArray(value) && value.every(isAsset);
  if (key === "schema") return own(value, "ROOT") !== undefined;
  return key !== "navigation" || isObject(value);
}

function defaultNavigation(views: readonly unknown[]): unknown {
  const standIns = views.map((view) => ({ id: String(own(view, "id")), type: "view" }));
  return flow({ views: standIns }, { check: false }).navigation;
}

/** Collects the ids in `value`, and gives its depth. */
function survey(value: unknown, ids: Set<unknown>): number {
  if (typeof value !== "object" || value === null) return 0;
  ids.add(own(value, "id"));
  return (
    1 +
    Object.values(value).reduce(
      (deepest: number, child) => Math.max(deepest, survey(child, ids)),
      0,
    )
  );
}
