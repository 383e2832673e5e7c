import { checkNesting } from "../data/check-nesting.js";
import type { PathTree } from "./path-tree.js";
import { project, type ProjectRules } from "./project.js";

export type Projection = (data: unknown) => unknown;

/** Most arrays and objects hold no other, which a loop in place shows faster than a call. */
function nestingCheck(value: string, depth: number): string {
  const checkOnce = (child: string): string =>
    `if (typeof ${child} === "object") { check(${value}, "", ${depth}); break; }`;
  return `if (typeof ${value} === "object" && ${value} !== null) {
    if (Array.isArray(${value})) { for (let at = 0; at < ${value}.length; at++) ${checkOnce(`${value}[at]`)} }
    else if (${value}.constructor !== Object) check(${value}, "", ${depth});
    else for (const key in ${value}) ${checkOnce(`${value}[key]`)}
  }`;
}

/**
 * `project` for one tree, as straight-line code that the engine can optimise for one shape of
 * object. Whatever is rare, every failure included, is handed to `project` itself, so that the two
 * cannot disagree. Keys enter the code only as JSON strings.
 */
export function compileProjection(root: PathTree, rules: ProjectRules): Projection {
  const interpreted: Projection = (data) => project(data, root, rules);
  const trees: PathTree[] = [];
  const functions: string[] = [];

  function compile(tree: PathTree, depth: number): string {
    const id = trees.push(tree) - 1;
    const slowly = `return project(o, trees[${id}], rules)`;
    const keys = [...tree.keys()].map((key) => JSON.stringify(key));
    const reads = [...tree.values()].map((branch, at) =>
      branch === true
        ? `const v${at} = o[${keys[at]}];` +
          (rules.checksNesting ? nestingCheck(`v${at}`, depth) : "")
        : `const v${at} = ${compile(branch, depth + 1)}(o[${keys[at]}]);`,
    );
    const hasAll = ["true", ...keys.map((_, at) => `v${at} !== undefined`)].join(" && ");
    const fields = `${reads.join("\n")}
      if (${hasAll}) return { ${keys.map((key, at) => `${key}: v${at}`).join(", ")} };
      ${rules.strict ? slowly : ""};
      const some = {};
      ${keys.map((key, at) => `if (v${at} !== undefined) some[${key}] = v${at};`).join("\n")}
      return some;`;
    const isInherited = [...tree.keys()].some((key) => key in Object.prototype);
    functions.push(`
      function fields${id}(o) { ${isInherited ? slowly : fields} }
      function select${id}(o) {
        if (typeof o !== "object" || o === null) ${rules.strict ? slowly : "return o === null ? null : undefined"};
        if (!Array.isArray(o)) return fields${id}(o);
        const items = new Array(o.length);
        for (let at = 0; at < o.length; at++) {
          const item = o[at];
          if (typeof item !== "object" || item === null || Array.isArray(item)) ${slowly};
          items[at] = fields${id}(item);
        }
        return items;
      }`);
    return `select${id}`;
  }

  const select = compile(root, 1);
  // Only a walk from the root knows the place of a fault, so a failure is run again.
  const source = `${functions.join("\n")}
    return (data) => { try { return ${select}(data); } catch { return interpreted(data); } };`;
  try {
    const link = new Function("project", "trees", "rules", "check", "interpreted", source);
    return link(project, trees, rules, checkNesting, interpreted);
  } catch (error) {
    // A content security policy or an edge runtime forbids making code.
    if (error instanceof SyntaxError) throw error;
    return interpreted;
  }
}
