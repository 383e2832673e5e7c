import { b, e } from "flowsmith";
import { action, info, input, text, type TextAsset } from "flowsmith/reference-assets";
import { expectTypeOf, test } from "vitest";

test("a builder gives the published type", () => {
  expectTypeOf(text().build()).toEqualTypeOf<TextAsset>();
});

test("a wrong value does not compile", () => {
  // @ts-expect-error The value is a string.
  text().withValue(1);
  // @ts-expect-error The field is a boolean.
  action().withMetaDataSkipValidation(b<number>`count`);
  // @ts-expect-error An expression is no path.
  input().withBinding(e`f()`);
  // @ts-expect-error A slot holds an asset.
  info().withTitle(42);
});

test("a misspelled setter or property does not compile", () => {
  // @ts-expect-error It is withValue.
  text().withValeu("a");
  // @ts-expect-error It is value.
  text({ valeu: "a" });
});
