import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate, shown, startView } from "../../testing/evaluate.js";
import * as dsl from "../index.js";

const {
  add,
  and,
  assign,
  b,
  call,
  conditional,
  eq,
  literal,
  multiply,
  nor,
  not,
  or,
  subtract,
  truthy,
} = dsl;
const [n, m, t, f, r, q, a] = [b`n`, b`m`, b`t`, b`f`, b`r`, b`q`, b`a`];
const data = { n: 3, m: 4, t: true, f: false, q: 'say "hi"', a: ":)" };

describe("the helpers", () => {
  it.each([
    [not(eq(n, 1)), "!({{n}} == 1)", true],
    [nor(t, f), "!({{t}} || {{f}})", false],
    [multiply(add(n, 1), 2), "({{n}} + 1) * 2", 8],
    [subtract(n, add(m, 1)), "{{n}} - ({{m}} + 1)", -2],
    [assign(r, conditional(t, "y", "n")), '{{r}} = ({{t}} ? "y" : "n")', "y"],
    [eq(q, 'say "hi"'), `{{q}} == 'say "hi"'`, true],
    [eq(a, ":)"), '{{a}} == ":)"', true],
    [call("conditional", t, { k: a }), 'conditional({{t}}, {"k": {{a}}})', { k: ":)" }],
    [truthy(n), "!!{{n}}", true],
    [and(t, n, m), "{{t}} && {{n}} && {{m}}", 4],
    [and(), "true", true],
    [or(), "false", false],
    [multiply(and(add(n, 1)), 2), "({{n}} + 1) * 2", 8],
  ])("print %s", (value, source, expected) => {
    expect(value.toValue()).toBe(source);
    expect(evaluate(value, data)).toEqual(expected);
  });

  it("print a call with an object", () => {
    expect(call("f", { k: a }).toValue()).toBe('f({"k": {{a}}})');
  });

  it.each(
    Object.entries({
      and: "AND",
      or: "OR",
      not: "NOT",
      nor: "NOR",
      nand: "NAND",
      xor: "XOR",
      equal: "eq",
      strictEqual: "strictEq",
      notEqual: "neq",
      strictNotEqual: "strictNeq",
      greaterThan: "gt",
      greaterThanOrEqual: "gte",
      lessThan: "lt",
      lessThanOrEqual: "lte",
      add: "plus",
      subtract: "minus",
      multiply: "times",
      divide: "div",
      modulo: "mod",
      conditional: "ternary",
      ternary: "ifElse",
    }),
  )("have %s as %s too", (name, alias) => {
    expect(dsl[alias]).toBeTypeOf("function");
    expect(dsl[alias]).toBe(dsl[name]);
  });

  it("store in every target, and skip the side that is not needed", () => {
    const { expression, data: model } = startView({}, data).controllers();
    expression.evaluate(or(assign(r, assign(m, conditional(t, 7, 8))), assign(n, 0)).toValue());
    expect(["r", "m", "n"].map((path) => model.get(path))).toEqual([7, 7, 3]);
  });

  it("hide an asset on missing data only with truthy", async () => {
    const slot = (id, test) => ({ asset: { id, type: "text", applicability: test.toValue() } });
    const view = await startView({ x: slot("x", literal(r)), y: slot("y", truthy(r)) }).view();
    expect([view.x?.asset?.id, view.y?.asset?.id]).toEqual(["x", undefined]);
  });

  it.each(
    [
      -0,
      -1.5,
      1e21,
      1e-7,
      NaN,
      Infinity,
      -Infinity,
      "",
      "\b\f\v\t\r\n",
      undefined,
      [[], {}],
      { "": 1, 'a"': 2 },
    ].map((value) => [value]),
  )("write %o so that Player reads it back", (value) =>
    expect(evaluate(literal(value))).toEqual(value),
  );

  it("refuse what Player cannot be told", () => {
    const loop = [];
    loop.push(loop);
    for (const value of ["C:\\", { [`'"`]: 1 }, new Date(), 1n, () => 1, new Map(), loop]) {
      expect(() => literal(value)).toThrow(/inexpressible/);
    }
    expect(() => call("a.b")).toThrow(/invalid-function-name/);
    expect(() => assign(add(n, 1), 2)).toThrow(/expected-binding/);
  });

  it("refuse in text only what Player misses in text", async () => {
    const value = literal("a\u2028b");
    expect(evaluate(value)).toBe("a\u2028b");
    expect(await shown(`@[${value.toValue()}]@`)).toMatch(/^@\[/);
    expect(() => `${value}`).toThrow(/inexpressible/);
    expect(() => `${literal({ "]@": 1 })}`).toThrow(/inexpressible/);
  });
});

describe("a random tree", () => {
  /* eslint-disable eqeqeq -- loose equality is what is being compared */
  const binary = {
    and: (x, y) => x && y,
    or: (x, y) => x || y,
    nand: (x, y) => !(x && y),
    nor: (x, y) => !(x || y),
    xor: (x, y) => Boolean(x) !== Boolean(y),
    eq: (x, y) => x == y,
    neq: (x, y) => x != y,
    strictEq: (x, y) => x === y,
    strictNeq: (x, y) => x !== y,
    gt: (x, y) => x > y,
    gte: (x, y) => x >= y,
    lt: (x, y) => x < y,
    lte: (x, y) => x <= y,
    add: (x, y) => x + y,
    subtract: (x, y) => x - y,
    multiply: (x, y) => x * y,
    divide: (x, y) => x / y,
    modulo: (x, y) => x % y,
  };
  /* eslint-enable eqeqeq */
  const { e } = dsl;
  const forms = [
    ...Object.entries(binary).map(([name, js]) => [(x, y) => dsl[name](x, y), js]),
    [not, (x) => !x],
    [truthy, (x) => !!x],
    [conditional, (x, y, z) => (x ? y : z)],
    [add, (x, y, z) => x + y + z],
    [(x) => assign(r, x), (x) => x],
    [(x, y, z) => call("conditional", x, y, z), (x, y, z) => (x ? y : z)],
    [(x, y) => literal([x, { y }]), (x, y) => [x, { y }]],
    [(x, y, z) => e`${x} - ${y} * -${z}`, (x, y, z) => x - y * -z],
    [(x, y, z) => e`${x} ? ${y} : !${z}`, (x, y, z) => (x ? y : !z)],
    [(x, y, z) => e`${x} < ${y} || ${z}`, (x, y, z) => x < y || z],
  ];
  const unit = fc.constantFrom(..."\"'()[]{}@?: \n\r\t1éж猫😀", "]@", "@[", "{{n}}", "}}");
  const leaf = fc.oneof(
    fc
      .oneof(
        fc.string({ unit, maxLength: 6 }),
        fc.integer({ min: -3, max: 3 }),
        fc.double(),
        fc.constantFrom(true, false, null, undefined),
      )
      .map((value) => ({ built: value, value })),
    fc
      .constantFrom(...Object.keys(data), "missing")
      .map((key) => ({ built: b`${key}`, value: data[key] })),
  );
  const branch = (child) =>
    fc.tuple(fc.constantFrom(...forms), child, child, child).map(([[build, js], ...operands]) => ({
      built: build(...operands.map(({ built }) => built)),
      value: js(...operands.map(({ value }) => value)),
    }));
  const tree = (depth) =>
    branch(depth === 1 ? leaf : fc.oneof(leaf, tree(depth - 1), tree(depth - 1)));

  it("has the same value in Player as in JavaScript, and stays whole in text", () => {
    const { expression } = startView({}, data).controllers();
    fc.assert(
      fc.property(tree(5), ({ built, value }) => {
        expect(expression.evaluate(built.toValue())).toEqual(value);
        expect(/@\[.*?\]@/.exec(`${built} ]@`)?.[0]).toBe(`${built}`);
      }),
      { seed: 3, numRuns: 1000 },
    );
  });
});
