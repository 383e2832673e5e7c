const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield undefined globalThis require exports then`.split(/\s+/),
);

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** Whether a module cannot declare this name. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** The first of `name`, `name2`, `name3`, … that is free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = `${name}${count}`;
  return candidate;
}

/** `APIGatewayEventV2` is `API`, `Gateway`, `Event`, `V2`. */
export function wordsOf(text: string): string[] {
  return text
    .replace(/([\p{Ll}\p{Lo}\p{N}])(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu, "$1 $2")
    .split(/[^\p{ID_Continue}]|_/u)
    .filter(Boolean);
}

export function pascalCase(text: string): string {
  return wordsOf(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

export function camelCase(text: string): string {
  const [first = "", ...rest] = wordsOf(text);
  return first.toLowerCase() + pascalCase(rest.join(" "));
}

/** A string as a literal of the generated code. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

/** A key of an object literal. Only a computed `__proto__` is an ordinary key. */
export function objectKey(key: string): string {
  if (key === "__proto__") return `[${quote(key)}]`;
  return isIdentifier(key) ? key : quote(key);
}
