import { createPlugin, type PropertyMethodContext } from "flowsmith/gen";

/** For each tag: given its argument, the test that a bad value meets, and what to say then. */
type Rule = (argument: string) => [isBad: string, wanted: string];

function number(argument: string): number {
  if (argument === "" || !Number.isFinite(Number(argument))) {
    throw new Error(`"${argument}" is not a number`);
  }
  return Number(argument);
}

const rules: Record<string, Rule> = {
  minimum: (limit) => [`!(value >= ${number(limit)})`, `at least ${limit}`],
  maximum: (limit) => [`!(value <= ${number(limit)})`, `at most ${limit}`],
  integer: () => ["!Number.isInteger(value)", "a whole number"],
  minLength: (limit) => [`value.length < ${number(limit)}`, `at least ${limit} long`],
  maxLength: (limit) => [`value.length > ${number(limit)}`, `at most ${limit} long`],
  pattern: (source) => [`!${new RegExp(source, "u")}.test(value)`, `a match of ${source}`],
};

const TAG = new RegExp(
  `(?<!\\S)@(${Object.keys(rules).join("|")})\\b[ \\t]*(.*?)(?=\\s+@\\w|\\s*$)`,
  "gm",
);

function checksOf({ property, typeName }: PropertyMethodContext): string[] {
  return [...(property.jsDoc ?? "").matchAll(TAG)].flatMap(([, tag = "", argument = ""]) => {
    const [isBad, wanted] = rules[tag]?.(argument) ?? [];
    const message = JSON.stringify(`${typeName}.${property.name} must be ${wanted}`);
    return `if (value != null && ${isBad}) throw new RangeError(${message});`;
  });
}

/** Makes each setter check what the doc comment of its property promises. */
export default createPlugin("jsdoc-validation", "1.0.0")
  .setDescription("Checks @minimum, @maximum, @integer, @minLength, @maxLength and @pattern")
  .transformPropertyMethods((setters) =>
    setters
      .when((context) => checksOf(context).length > 0)
      .setValidator((context) => checksOf(context).join("\n"))
      .done(),
  )
  .build();
