import { startPlayer } from "#testing";
import { b, e, flow } from "flowsmith";
import {
  action,
  basicTextModifier,
  collection,
  image,
  info,
  input,
  linkModifier,
  text,
} from "flowsmith/reference-assets";
import { expect, test } from "vitest";

const everything = info()
  .withId("page")
  .withTitle(
    text()
      .withValue(b`count`)
      .withModifiers([
        linkModifier().withMetaDataRef("/help"),
        basicTextModifier().withType("tag"),
      ]),
  )
  .withPrimaryInfo(
    collection().withValues([
      input()
        .withId("name")
        .withBinding(b`user.name`)
        .withLabel("Name"),
      image()
        .withId("logo")
        .withMetaData({ ref: "logo.png", accessibility: "Our logo" })
        .withCaption("Us"),
    ]),
  )
  .withActions([
    action()
      .withId("add")
      .withExp(e`${b`count`} += 1`),
    action().withId("next").withValue("Next"),
  ]);

const start = () => startPlayer(flow({ views: [everything], data: { count: 1 } }));

test("every reference asset resolves in Player with nothing logged", async () => {
  const running = start();
  expect((await running.view()).title.asset).toEqual({
    id: "page-title",
    type: "text",
    value: 1,
    modifiers: [{ type: "link", metaData: { ref: "/help" } }, { type: "tag" }],
  });
  expect(await running.asset("logo")).toMatchObject({
    altText: "Our logo",
    caption: { id: "logo-caption", type: "text", value: "Us" },
  });
  expect(running.errors).toEqual([]);
});

test("an input writes to its binding, and an action runs its expression", async () => {
  const running = start();
  (await running.asset("name")).set("Ada");
  (await running.asset("add")).run();
  (await running.asset("next")).run();
  expect((await running.ended).data).toEqual({ count: 2, user: { name: "Ada" } });
});

test("a required property that was never set names its setter", () => {
  expect(() => collection().withValues([input()]).build()).toThrow(
    /input needs "binding"\s+Call \.withBinding/,
  );
});
