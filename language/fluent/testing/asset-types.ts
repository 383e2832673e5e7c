import type { Asset, AssetWrapper, Binding, Expression } from "@player-ui/types";

export interface TextAsset extends Asset<"text"> {
  value: string;
  modifiers?: (BasicModifier | LinkModifier)[];
}

interface BasicModifier {
  type: string;
  name?: string;
}

export interface LinkModifier {
  type: "link";
  exp?: Expression;
  metaData: { ref: string; "mime-type"?: string };
}

export interface InputAsset<Label extends Asset = Asset> extends Asset<"input"> {
  binding: Binding;
  label?: AssetWrapper<Label>;
  disabled?: boolean;
  size?: number | null;
}

export interface ActionAsset extends Asset<"action"> {
  value?: string;
  label?: AssetWrapper;
  exp?: Expression;
  metaData?: { role?: string; skipValidation?: boolean };
}

export interface CollectionAsset extends Asset<"collection"> {
  label?: AssetWrapper;
  values?: AssetWrapper[];
}

export interface InfoAsset extends Asset<"info"> {
  title?: AssetWrapper;
  primaryInfo?: AssetWrapper;
  actions?: AssetWrapper<ActionAsset>[];
  banner?: Asset;
}

export interface ChoiceItem {
  id: string;
  label?: AssetWrapper;
  value?: string;
  checked?: Binding;
  items?: ChoiceItem[];
}

export interface ChoiceAsset extends Asset<"choice"> {
  binding: Binding;
  items: ChoiceItem[];
  help?: string | AssetWrapper;
  notes?: Record<string, AssetWrapper>;
}
