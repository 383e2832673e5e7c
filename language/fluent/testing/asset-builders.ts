// Player builders in the form that the generator prints, for the tests and benchmarks.
import type { Asset } from "@player-ui/types";
import {
  AssetBuilder,
  ObjectBuilder,
  type AssetInit,
  type AssetInput,
  type BindingInput,
  type ExpressionInput,
  type ObjectInit,
  type ParentCtx,
  type Shape,
  type Slot,
  type Slots,
  type Value,
} from "../src/index.js";
import type {
  ActionAsset,
  ChoiceAsset,
  CollectionAsset,
  InfoAsset,
  InputAsset,
  LinkModifier,
  TextAsset,
} from "./asset-types.js";

export class TextBuilder extends AssetBuilder<TextAsset> {
  static readonly shape: Shape = {
    fixed: { type: "text" },
    required: ["value"],
    fields: {
      modifiers: [
        {
          anyOf: [
            { required: ["type"] },
            { fixed: { type: "link" }, required: ["metaData"], fields: { exp: "expression" } },
          ],
        },
      ],
    },
  };

  withValue(value: Value<string>): this {
    this.values.value = value;
    return this;
  }

  withModifiers(value: Value<TextAsset["modifiers"]>): this {
    this.values.modifiers = value;
    return this;
  }

  build(context?: ParentCtx): TextAsset {
    return this.buildWithDefaults(TextBuilder.shape, context);
  }
}

export function text(initial?: AssetInit<TextAsset>): TextBuilder {
  return new TextBuilder(initial);
}

export class LinkModifierBuilder extends ObjectBuilder<LinkModifier> {
  static readonly shape: Shape = {
    fixed: { type: "link" },
    required: ["metaData"],
    fields: {
      exp: "expression",
      metaData: { required: ["ref"], setters: { ref: "withMetaDataRef" } },
    },
  };

  withExp(value: ExpressionInput): this {
    this.values.exp = value;
    return this;
  }

  withMetaData(value: Value<LinkModifier["metaData"]>): this {
    return this.merge("metaData", value);
  }

  withMetaDataRef(value: Value<string>): this {
    return this.setIn("metaData", "ref", value);
  }

  withMetaDataMimeType(value: Value<string>): this {
    return this.setIn("metaData", "mime-type", value);
  }

  build(context?: ParentCtx): LinkModifier {
    return this.buildWithDefaults(LinkModifierBuilder.shape, context);
  }
}

export function linkModifier(initial?: ObjectInit<LinkModifier>): LinkModifierBuilder {
  return new LinkModifierBuilder(initial);
}

export class InputBuilder<Label extends Asset = Asset> extends AssetBuilder<
  InputAsset<Label>,
  "binding"
> {
  static readonly shape: Shape = {
    fixed: { type: "input" },
    required: ["binding"],
    fields: { binding: "binding", label: "slot" },
  };

  withBinding(value: BindingInput): this {
    this.values.binding = value;
    return this;
  }

  withLabel(value: Slot<Label>): this {
    this.values.label = value;
    return this;
  }

  withDisabled(value: Value<boolean>): this {
    this.values.disabled = value;
    return this;
  }

  withSize(value: Value<number | null>): this {
    this.values.size = value;
    return this;
  }

  build(context?: ParentCtx): InputAsset<Label> {
    return this.buildWithDefaults(InputBuilder.shape, context);
  }
}

export function input<Label extends Asset = Asset>(
  initial?: AssetInit<InputAsset<Label>, "binding">,
): InputBuilder<Label> {
  return new InputBuilder<Label>(initial);
}

export class ActionBuilder extends AssetBuilder<ActionAsset> {
  static readonly shape: Shape = {
    fixed: { type: "action" },
    fields: { label: "slot", exp: "expression" },
  };

  withValue(value: Value<string>): this {
    this.values.value = value;
    return this;
  }

  withLabel(value: Slot): this {
    this.values.label = value;
    return this;
  }

  withExp(value: ExpressionInput): this {
    this.values.exp = value;
    return this;
  }

  withMetaData(value: Value<ActionAsset["metaData"]>): this {
    return this.merge("metaData", value);
  }

  withMetaDataRole(value: Value<string>): this {
    return this.setIn("metaData", "role", value);
  }

  withMetaDataSkipValidation(value: Value<boolean>): this {
    return this.setIn("metaData", "skipValidation", value);
  }

  build(context?: ParentCtx): ActionAsset {
    return this.buildWithDefaults(ActionBuilder.shape, context);
  }
}

export function action(initial?: AssetInit<ActionAsset>): ActionBuilder {
  return new ActionBuilder(initial);
}

export class CollectionBuilder extends AssetBuilder<CollectionAsset> {
  static readonly shape: Shape = {
    fixed: { type: "collection" },
    fields: { label: "slot", values: ["slot"] },
  };

  withLabel(value: Slot): this {
    this.values.label = value;
    return this;
  }

  withValues(value: Slots): this {
    this.values.values = value;
    return this;
  }

  build(context?: ParentCtx): CollectionAsset {
    return this.buildWithDefaults(CollectionBuilder.shape, context);
  }
}

export function collection(initial?: AssetInit<CollectionAsset>): CollectionBuilder {
  return new CollectionBuilder(initial);
}

export class InfoBuilder extends AssetBuilder<InfoAsset> {
  static readonly shape: Shape = {
    fixed: { type: "info" },
    fields: { title: "slot", primaryInfo: "slot", actions: ["slot"], banner: "asset" },
  };

  withTitle(value: Slot): this {
    this.values.title = value;
    return this;
  }

  withPrimaryInfo(value: Slot): this {
    this.values.primaryInfo = value;
    return this;
  }

  withActions(value: Slots<ActionAsset>): this {
    this.values.actions = value;
    return this;
  }

  withBanner(value: AssetInput): this {
    this.values.banner = value;
    return this;
  }

  build(context?: ParentCtx): InfoAsset {
    return this.buildWithDefaults(InfoBuilder.shape, context);
  }
}

export function info(initial?: AssetInit<InfoAsset>): InfoBuilder {
  return new InfoBuilder(initial);
}

const choiceItem: Shape = {
  id: true,
  fields: { label: "slot", checked: "binding", items: [() => choiceItem] },
};

export class ChoiceBuilder extends AssetBuilder<ChoiceAsset, "binding" | "items.checked"> {
  static readonly shape: Shape = {
    fixed: { type: "choice" },
    required: ["binding", "items"],
    fields: {
      binding: "binding",
      items: [choiceItem],
      help: { anyOf: ["value", "slot"] },
      notes: { rest: "slot" },
    },
  };

  withBinding(value: BindingInput): this {
    this.values.binding = value;
    return this;
  }

  withItems(value: Value<ChoiceAsset["items"], "checked">): this {
    this.values.items = value;
    return this;
  }

  withHelp(value: Value<ChoiceAsset["help"]>): this {
    this.values.help = value;
    return this;
  }

  withNotes(value: Value<ChoiceAsset["notes"]>): this {
    this.values.notes = value;
    return this;
  }

  build(context?: ParentCtx): ChoiceAsset {
    return this.buildWithDefaults(ChoiceBuilder.shape, context);
  }
}

export function choice(
  initial?: AssetInit<ChoiceAsset, "binding" | "items.checked">,
): ChoiceBuilder {
  return new ChoiceBuilder(initial);
}
