const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in instanceof interface let
  module new null package private protected public require return static super switch this throw true
  try typeof undefined var void while with yield`.split(/\s+/),
);

/** `wanted`, with a number if it is reserved or taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let n = 2; RESERVED.has(name) || isTaken(name); n++) name = wanted + n;
  return name;
}

function camelCase(text: string): string {
  const words =
    text
      .slice(0, 60)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/gi) ?? [];
  return words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map(
      (word, at) =>
        (at ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) + word.slice(1),
    )
    .join("");
}

/** `sign-up` and `view` give `signUpView`. */
export function constantName(id: string, noun: string): string {
  const name = camelCase(id);
  if (!/^[a-z]/.test(name)) return camelCase(`${noun} ${name}`) || "part";
  return name.toLowerCase().includes(noun.toLowerCase()) ? name : camelCase(`${name} ${noun}`);
}

/** `owner.pets` gives `pet`. */
export function itemName(path: string): string {
  const plural = camelCase(path.split(".").at(-1) ?? "");
  const name = plural
    .replace(/(?<=[^aeiou])ies$/, "y")
    .replace(/(?<=ss|x|ch|sh)es$|(?<![sui])s$/, "");
  return name !== plural && /^[a-z]./.test(name) && !RESERVED.has(name) ? name : "item";
}
