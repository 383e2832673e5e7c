import { useId, type AriaAttributes, type KeyboardEvent, type ReactElement } from "react";
import type { Drawing, PlacedEdge, PlacedNode } from "../graph/lay-out-graph.js";
import type { GraphNode } from "../graph/read-graphs.js";

/** A wide graph shrinks to fit, as long as it stays readable. Then it scrolls. */
const MIN_SCALE = 0.8;

export interface NodeProps extends AriaAttributes {
  readonly className: string;
  readonly "data-kind": string;
  readonly onClick?: () => void;
}

function Node({ placed, ...props }: { placed: PlacedNode } & NodeProps): ReactElement {
  const { node, title, subtitle, x, y, width, height } = placed;
  if (node.kind === "start") return <circle className="start" cx={x} cy={y} r={width / 2} />;
  const press = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    props.onClick?.();
  };
  const button = node.isState && { role: "button", tabIndex: 0, onKeyDown: press };
  const rx = node.kind === "END" ? height / 2 : 8;
  return (
    <g transform={`translate(${x} ${y})`} {...button} {...props}>
      <title>{`${node.name}\n${node.kind} ${node.detail}`}</title>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={rx} />
      <text className="name" y={subtitle ? -3 : 4}>
        {title}
      </text>
      <text className="detail" y={14}>
        <tspan>{subtitle.slice(0, node.kind.length)}</tspan>
        {subtitle.slice(node.kind.length)}
      </text>
    </g>
  );
}

function Edge({ placed, tip }: { placed: PlacedEdge; tip: string }): ReactElement {
  const { edge, text, path, x, y, width, height } = placed;
  return (
    <g className={edge.onError ? "edge on-error" : "edge"}>
      <title>{edge.labels.join(", ")}</title>
      <path d={path} markerEnd={`url(#${tip})`} />
      {text && (
        <g transform={`translate(${x} ${y})`}>
          <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
          <text y={4}>{text}</text>
        </g>
      )}
    </g>
  );
}

interface GraphDrawingProps {
  readonly drawing: Drawing;
  propsOf(node: GraphNode): NodeProps;
}

export function GraphDrawing({ drawing, propsOf }: GraphDrawingProps): ReactElement {
  const { width, height, nodes, edges } = drawing;
  const tip = useId();
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: width, minWidth: width * MIN_SCALE }}
    >
      <marker id={tip} refX={6} refY={3} markerWidth={6} markerHeight={6} orient="auto">
        <path className="tip" d="M0,0L6,3L0,6z" />
      </marker>
      {edges.map((placed, index) => (
        <Edge key={index} placed={placed} tip={tip} />
      ))}
      {nodes.map((placed, index) => (
        <Node key={index} placed={placed} {...propsOf(placed.node)} />
      ))}
    </svg>
  );
}
