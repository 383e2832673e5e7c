import { memo, type ReactElement, type ReactNode } from "react";

/** Colouring takes an element for each token, so a longer text stays plain. */
const MAX_COLOURED = 200_000;
const MAX_SHOWN = 1_000_000;

const TOKEN = /("(?:[^"\\]|\\.)*":?|-?\d[\d.e+-]*|true|false|null)/;

function colour(text: string): ReactNode[] {
  return text.split(TOKEN).map((part, index) => {
    if (index % 2 === 0) return part;
    const kind = part.endsWith(":") ? "key" : part.startsWith('"') ? "string" : "literal";
    return (
      <span key={index} className={kind}>
        {part}
      </span>
    );
  });
}

export const JsonText = memo(function JsonText({ value }: { value: unknown }): ReactElement {
  const text = JSON.stringify(value, null, 2);
  return (
    <pre className="json">
      {text.length > MAX_COLOURED ? text.slice(0, MAX_SHOWN) : colour(text)}
      {text.length > MAX_SHOWN && "\n… The rest is too long to show here."}
    </pre>
  );
});
