import fc from "fast-check";
import { FlowsmithError } from "flowsmith";
import { describe, expect, it } from "vitest";
import { Interface } from "../index.js";

const UUID = "123e4567-e89b-12d3-a456-426614174000";

describe("the notation", () => {
  it.each([
    ["string", ["", "a"], [undefined, null, 1, ["a"]]],
    ["string?", [undefined, null, "", "a"], [1]],
    ["string!", ["a", " "], ["", undefined]],
    ["string(2,3)", ["ab", "abc", "😀😀😀"], ["a", "abcd", "😀", []]],
    ["string(2,)", ["abcdefg"], ["a"]],
    ["string( , 2 ) ?", ["", undefined], ["abc"]],
    ["string(2)", ["ab"], ["a", "abc"]],
    ["string(/^[a-z]{2}$/)", ["en"], ["EN", "eng"]],
    ["string(/^(a|b)-->[/)]\\/$/i)(5,6)", ["A-->)/"], ["a"]],
    ["number", [0, -1.5], ["1", NaN, Infinity, 1n]],
    ["number!", [1, -1], [0, -0]],
    ["number(0.01,1e3)", [0.01, 1000], [0, 1000.1]],
    ["int(-2,2)", [-2, 0], [0.5, 3]],
    ["int", [2 ** 53 - 1], [2 ** 53]],
    ["positive", [0.1], [0, -1]],
    ["negative", [-0.1], [0, 1]],
    ["boolean", [true, false], [0, "true"]],
    [
      "date",
      [new Date(0), "2024-02-29", "2024-01-01T10:00:00Z"],
      [new Date(NaN), "2023-02-29", "1", 0],
    ],
    ["email", ["ada@example.com"], ["ada@", ""]],
    ["email?", ["", null], ["ada@"]],
    ["uuid", [UUID], [UUID.slice(1)]],
    ["phone", ["+1 (555) 010-9999", "5550109"], ["555", "call me"]],
    [
      "url",
      ["http://example.com", "https://bücher.de/a?b#c"],
      ["example.com", "http://localhost", "javascript:a.b", "http://a.co/b c"],
    ],
    ["url.https", ["https://example.com"], ["http://example.com"]],
    ["url.dev", ["http://localhost:3000/a", "http://127.0.0.1", "http://[::1]:80"], ["localhost"]],
    ["any", [null, "", {}], [undefined]],
    ["object", [{}, { a: [1], b: undefined }], [[], null, "a"]],
    ["string[]", [[], ["a"]], ["a", [1], [null]]],
    ["string[](1,2)?", [undefined, ["a"]], [[], ["a", "b", "c"], ""]],
    ["string(2,)[]!", [["ab"]], [[], ["a"]]],
    ["int[][]", [[[1], []]], [[1]]],
    ["(a|b)[]", [["a", "b"]], [["c"]]],
    ["(string?)[]", [[null, "a"]], [[1]]],
    ["record<string, number>", [{}, { a: 1 }], [{ a: "1" }, []]],
    ["Record<a|b, string[]>?", [{ a: [] }, null], [{ c: [] }]],
    ["admin|user", ["user"], ["guest", undefined]],
    ["admin | user?", [undefined, "admin"], ["user?"]],
    ["(admin|user)?", [undefined, "admin"], ["guest"]],
    ["in progress|read:all|'a|b'", ["in progress", "read:all", "a|b"], ["in", "a"]],
    ["email|phone", ["email", "phone"], ["ada@example.com"]],
    ["text|number|date", ["number"], [1]],
    ["(email)|(phone)", ["ada@example.com", "5550109"], ["email"]],
    ["string|number", ["a", 1], [true]],
    ["email|null", [null, "ada@example.com"], [undefined, "email"]],
    ["int(1,5)|none", [1, "none"], [6, "int"]],
    ["1|2|true", [1, true], ["1", false]],
    ["=user", ["user"], ["admin", undefined]],
    ["=2.0", ["2.0"], [2]],
    ["=2.5", [2.5], ["2.5"]],
    ["=null", [null], [undefined]],
    [
      '={weight:0,"tags":[a,"b"],box:{}}',
      [{ box: {}, tags: ["a", "b"], weight: 0 }],
      [{ weight: 0 }, []],
    ],
  ])("reads %s", (notation, accepted, refused) => {
    const schema = Interface({ x: notation });
    const passes = (x) => schema.safeParse({ x }).success;
    expect(accepted.filter((x) => !passes(x))).toEqual([]);
    expect(refused.filter(passes)).toEqual([]);
  });

  it.each([
    ["role=admin", [{ role: "admin" }], [{ role: "user" }, {}]],
    ["role != admin", [{ role: "user" }, {}], [{ role: "admin" }]],
    ["role == 'a b'", [{ role: "a b" }], [{ role: "a" }]],
    ["zip=12345", [{ zip: "12345" }], [{ zip: "1" }]],
    ["n=1", [{ n: 1 }], [{ n: "1" }]],
    ["n>1 && n<=3", [{ n: 3 }], [{ n: 1 }, { n: 4 }, { n: "2" }]],
    ["n<1 || n>=3 && role=admin", [{ n: 0 }, { n: 3, role: "admin" }], [{ n: 3 }, { n: null }]],
    ["!(n<1 || n>=3)", [{ n: 2 }], [{ n: 0 }]],
    ["n", [{ n: 1 }], [{ n: 0 }, {}]],
    ["zip.length>1", [{ zip: "12" }], [{ zip: "1" }, {}]],
    ["a.b.c.$exists()", [{ a: { b: { c: 0 } } }], [{ a: { b: { c: null } } }, { a: 1 }, {}]],
    ["a.constructor.$exists()", [{ a: { constructor: 1 } }], [{ a: {} }]],
    ["mail.$exists()", [{ mail: "a@b.co" }], [{ mail: "" }]],
    [
      "a.$empty()",
      [{}, { a: "" }, { a: [] }, { a: {} }],
      [{ a: 0 }, { a: [0] }, { a: new Date() }],
    ],
    ["a.$null()", [{ a: null }], [{}, { a: 0 }]],
    ["a.$contains(admin)", [{ a: "an admin" }, { a: ["admin"] }], [{ a: ["admins"] }, {}]],
    ["a.$startsWith(PRE)", [{ a: "PRE-1" }], [{ a: "1-PRE" }, { a: ["PRE"] }]],
    ["a.$endsWith(.pdf)", [{ a: "a.pdf" }], [{ a: "a.pdfx" }]],
    ["a.$between(0,100)", [{ a: 0 }, { a: 100 }], [{ a: 101 }, { a: null }]],
    ["a.$in(on, off, 1)", [{ a: "off" }, { a: 1 }], [{ a: "1" }]],
  ])("decides when %s", (condition, holding, failing) => {
    const schema = Interface({
      zip: "string?",
      mail: "email?",
      x: `when ${condition} *? =yes : =no`,
    });
    expect(holding.map((data) => schema.parse(data).x)).toEqual(holding.map(() => "yes"));
    expect(failing.map((data) => schema.parse(data).x)).toEqual(failing.map(() => "no"));
  });

  it("nests conditions in either branch", () => {
    const schema = Interface({ x: "when a *? when b *? =1 : =2 : when b *? =3 : =4:30" });
    const results = [{ a: 1, b: 1 }, { a: 1 }, { b: 1 }, {}].map((data) => schema.parse(data).x);
    expect(results).toEqual([1, 2, 3, "4:30"]);
  });

  it.each([
    ["strng(2,5)", 1, 'Did you mean "string"?'],
    ["", 1, "expected a type"],
    ["string(5,2)", 8, "Swap the limits"],
    ["string(2,5", 11, 'expected ")"'],
    ["string(1.5,)", 8, "1.5 cannot be a length"],
    ["number(5)", 9, "(min,max)"],
    ["boolean(1,2)", 9, "takes no range"],
    ["number(/a/)", 8, "only text takes a regex"],
    ["string(/(/)", 8, "Invalid regular expression"],
    ["string(/a)", 8, "never closed"],
    ["string(/a/g)", 11, "stateful"],
    ["string?[]", 8, "The order is"],
    ["string?!", 8, "The order is"],
    ["a||b", 3, "expected a type"],
    ["record<number, string>", 8, "keys must be text"],
    ["email -->", 10, "expected a message"],
    ["={a:1", 6, 'expected "," or "}"'],
    ["when plan=team ? int : any", 16, 'expected "*?"'],
    ["when plan=team *? int", 22, 'expected ":"'],
    ["when plan=team *? itn : any", 19, 'Did you mean "int"?'],
    ["when plna=team *? int : any", 6, 'Did you mean "plan"?'],
    ["when plan=taem *? int : any", 6, 'Did you mean "team"?'],
    ["when plan.$exist() *? int : any", 11, 'Did you mean "$exists"?'],
    ["when plan.$in() *? int : any", 11, "Write $in(a,b,c)"],
    ["when size>big *? int : any", 11, "not a number"],
    ["when user.nme.$exists() *? int : any", 6, 'Did you mean "name"?'],
    [`${"(".repeat(200)}int`, 101, "nests more than 100 deep"],
  ])("refuses %j at definition, at column %i", (x, column, hint) => {
    const define = () => Interface({ plan: "free|team", user: { name: "string" }, pets: [{ x }] });
    expect(define).toThrow(`error[invalid-notation] pets[].x, column ${column}: `);
    expect(define).toThrow(hint);
  });

  it("lists the mistakes of every field in one error", () => {
    expect(() => Interface({ a: "strng", b: "int", c: { d: "emial" } })).toThrow(
      expect.objectContaining({
        problems: [
          expect.objectContaining({ place: "a, column 1" }),
          expect.objectContaining({ place: "c.d, column 1" }),
        ],
      }),
    );
  });

  it("either reads any text or names a column, and what it reads never throws on data", () => {
    const tokens =
      "string int any a when when a *? : | ? ! ( ) [] [ ] { } < > , = 1 / ' \" --> record< .$in( &&";
    const texts = fc.array(fc.constantFrom(...tokens.split(" "), " ", "when a *?"), {
      maxLength: 8,
    });
    fc.assert(
      fc.property(texts, fc.jsonValue(), (parts, value) => {
        let schema;
        try {
          schema = Interface({ x: parts.join("") });
        } catch (error) {
          return error instanceof FlowsmithError && /x, column \d+/.test(error.message);
        }
        const result = schema.safeParse({ x: value });
        return result.success || result.errors.every(({ message }) => message.length > 0);
      }),
      { seed: 7, numRuns: 3000 },
    );
  });
});
