import type { Asset } from "@player-ui/player";
import { ReactAsset } from "@player-ui/react";
import type { ReactElement } from "react";
import { isObject, own, type JsonObject } from "../../../load/json-value.js";

const isAsset = (value: unknown): value is Asset => typeof own(value, "type") === "string";

function holdsAsset(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return isAsset(own(value, "asset")) || Object.values(value).some(holdsAsset);
}

function Value({ value }: { value: unknown }): ReactElement {
  const asset = own(value, "asset");
  if (isAsset(asset)) return <ReactAsset asset={asset} />;
  if (!holdsAsset(value)) return <code>{JSON.stringify(value)}</code>;
  if (isObject(value)) return <Properties of={value} />;
  return (
    <ul>
      {[value].flat().map((item, index) => (
        <li key={index}>
          <Value value={item} />
        </li>
      ))}
    </ul>
  );
}

function Properties({ of }: { of: JsonObject }): ReactElement {
  return (
    <dl>
      {Object.entries(of)
        .filter(([, value]) => value !== undefined)
        .sort(([, a], [, b]) => Number(Array.isArray(a)) - Number(Array.isArray(b)))
        .map(([key, value]) => (
          <div key={key}>
            <dt>{key}</dt>
            <dd>
              <Value value={value} />
            </dd>
          </div>
        ))}
    </dl>
  );
}

/** An asset that has no component here: a labelled box with its properties and its children. */
export function UnknownAsset({ id, type, ...properties }: Asset): ReactElement {
  return (
    <div className="unknown" role="group" aria-label={`${type} asset`}>
      <div className="unknown-label">
        <strong>{String(type)}</strong>
        <span>{id === undefined ? "" : String(id)}</span>
      </div>
      <Properties of={properties} />
    </div>
  );
}
