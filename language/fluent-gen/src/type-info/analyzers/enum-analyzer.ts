import { ts } from "ts-morph";
import type { Analyzer } from "./analyzer.js";

/** `Kind`, and `Kind.Submit` */
export const enumAnalyzer: Analyzer = {
  handles: ({ flags }) => (flags & ts.TypeFlags.EnumLike) !== 0,
  analyze({ symbol }, { checker }) {
    const members = (symbol.declarations ?? [])
      .flatMap((node) => (ts.isEnumDeclaration(node) ? node.members : [node]))
      .filter(ts.isEnumMember)
      .map((member) => {
        const name = "text" in member.name ? member.name.text : member.name.getText();
        const value = checker.getConstantValue(member);
        return value === undefined ? { name } : { name, value };
      });
    return { kind: "enum", members };
  },
};
