import fc from "fast-check";

const pick = fc.constantFrom;

const text = fc.oneof(
  pick(
    "Hello",
    "",
    "{{a.b}}",
    "Hi {{rows._index_.name}}",
    "@[f({{a}})]@",
    "@[ 1 ]@",
    "{{rows._index_}}",
  ),
  fc.string({
    unit: pick(
      ..."`\"'\\${}@[]\n\r /é猫",
      "${",
      "{{",
      "}}",
      "*/",
      "_index_",
      "_index1_",
      "\u2028",
      "\uffff",
      "\ufffe",
      "\ud800",
    ),
    maxLength: 5,
  }),
);
const path = fc.oneof(
  pick("rows", "rows._index_.cells", "a._index_.b._index_", "cases", "a.{{i}}"),
  text,
);
const source = fc.oneof(
  pick("{{a}}", "{{n}} = {{rows._index_.n}} + _index_", "f(\n)", "@[g()]@", "'a]@'"),
  text,
);
const key = pick(
  "id",
  "type",
  "asset",
  "value",
  "values",
  "label",
  "template",
  "staticSwitch",
  "applicability",
  "__proto__",
  "toJSON",
  "a b",
  "0",
);

const fromEntries = (entries: [string, unknown][]): object => Object.fromEntries(entries);

/** Any JSON, with the keys that mean something to Player in any place. */
const { junk } = fc.letrec<{ junk: unknown }>((tie) => ({
  junk: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, pick<unknown[]>(0, -1.5, true, false, null)),
    fc.array(tie("junk"), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie("junk")), { maxLength: 3 }).map(fromEntries),
  ),
}));

const mostly = (usual: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  fc.oneof({ arbitrary: usual, weight: 14 }, junk);

/** An object with all of `always` and up to four of `sometimes`, in any order. */
function object(
  always: Record<string, fc.Arbitrary<unknown>>,
  sometimes: Record<string, fc.Arbitrary<unknown>>,
): fc.Arbitrary<object> {
  const entries = Object.entries(sometimes);
  return fc
    .shuffledSubarray(entries, { maxLength: Math.min(4, entries.length) })
    .chain((chosen) =>
      fc
        .tuple(
          ...[...Object.entries(always), ...chosen].map(([name, value]) =>
            fc.tuple(pick(name), value),
          ),
        )
        .map(fromEntries),
    );
}

function asset(depth: number): fc.Arbitrary<unknown> {
  const id = mostly(
    pick("a", "a-label", "a-values-0", "a-_index_", "b-_index_-_index1_", "f-views-0"),
  );
  const leaf = object({ type: pick("text"), value: mostly(text) }, { id });
  if (depth === 0) return leaf;
  const inner = asset(depth - 1);
  const cases = fc.array(
    object({ case: fc.oneof(source, fc.boolean()), asset: mostly(inner) }, {}),
    { maxLength: 2 },
  );
  const slot = mostly(
    fc.oneof(
      { arbitrary: object({ asset: inner }, {}), weight: 6 },
      object({ asset: inner }, { extra: junk }),
      object({ staticSwitch: cases }, {}),
      object({ dynamicSwitch: cases }, {}),
    ),
  );
  const values = mostly(fc.array(slot, { maxLength: 2 }));
  const entry = object(
    { data: mostly(path), output: pick("values", "values", "actions"), value: slot },
    { dynamic: fc.boolean(), placement: pick("append", "prepend") },
  );
  const template = mostly(fc.array(mostly(entry), { minLength: 1, maxLength: 2 }));
  const common = { id, label: slot, applicability: mostly(source), extra: junk };
  return fc.oneof(
    leaf,
    object({ type: pick("input") }, { ...common, binding: mostly(path) }),
    object(
      { type: pick("action") },
      { ...common, exp: mostly(source), metaData: object({}, { role: mostly(text) }) },
    ),
    object({ type: pick("collection", "info", "custom"), values }, { ...common, template }),
    object({ type: pick("collection", "info", "custom"), template }, { ...common, values }),
    object(
      { type: pick("custom") },
      { items: fc.array(object({}, { id, label: slot, values, template }), { maxLength: 2 }) },
    ),
  );
}

const state = object(
  { state_type: pick("VIEW", "ACTION", "END") },
  {
    ref: mostly(pick("a", "{{a}}")),
    exp: source,
    outcome: text,
    onStart: mostly(source),
    transitions: object({ "*": text }, {}),
  },
);

/** Flows that are mostly well formed, with junk in any place. */
export const randomFlow: fc.Arbitrary<object> = object(
  {
    views: fc.array(fc.oneof({ arbitrary: asset(3), weight: 40 }, junk), {
      minLength: 1,
      maxLength: 3,
    }),
  },
  {
    id: mostly(pick("f")),
    navigation: mostly(
      object(
        { BEGIN: pick("F"), F: object({ startState: pick("A"), A: state }, { B: state }) },
        {},
      ),
    ),
    data: junk,
    schema: fc.oneof(junk, object({ ROOT: object({}, { a: object({ type: text }, {}) }) }, {})),
    ["__proto__"]: junk,
    context: junk,
  },
);
