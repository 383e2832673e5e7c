// Text handling for the notation's types. Each has a short way for text without brackets or
// quotes, which most fields take; only the rest is walked a character at a time.

type Space = " " | "\n" | "\t" | "\r";
export type Quote = '"' | "'";

interface Closers {
  "(": ")";
  "[": "]";
  "{": "}";
  "<": ">";
  '"': '"';
  "'": "'";
}

export type Trim<S> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

/** `[before, after]` the first `Separator` that is outside brackets and quotes, or else `[S]`. */
export type Split<S, Separator extends string> = S extends `${infer Head}${Separator}${infer Tail}`
  ? Head extends `${string}${keyof Closers}${string}`
    ? Walk<S, Separator, "", "">
    : [Head, Tail]
  : [S];

/** `Open` holds the closers that are due, innermost first. */
type Walk<
  S,
  Separator,
  Head extends string,
  Open extends string,
> = S extends `${infer C}${infer Rest}`
  ? [C, Open] extends [Separator, ""]
    ? [Head, Rest]
    : Walk<Rest, Separator, `${Head}${C}`, StillOpen<C, Open>>
  : [Head];

type StillOpen<C extends string, Open extends string> = Open extends `${C}${infer Outer}`
  ? Outer
  : Open extends `${Quote}${string}`
    ? Open
    : C extends keyof Closers
      ? `${Closers[C]}${Open}`
      : Open;

/** The trimmed pieces between separators. */
export type SplitAll<S, Separator extends string, Done extends unknown[] = []> =
  Split<S, Separator> extends [infer Head, infer Tail]
    ? SplitAll<Tail, Separator, [...Done, Trim<Head>]>
    : Trim<S> extends ""
      ? Done
      : [...Done, Trim<S>];

/** The notation without its message, and without its regexes, in which any character may stand. */
export type Bare<S> = S extends `${infer Head}(/${infer Regex}`
  ? Head extends `${infer Type}-->${string}`
    ? Type
    : Bare<`${Head}${AfterRegex<Regex>}`>
  : S extends `${infer Type}-->${string}`
    ? Type
    : S;

type AfterRegex<S> = S extends `${infer Source}/${infer Rest}`
  ? [IsEscaping<Source>, AfterFlags<Rest>] extends [false, `)${infer After}`]
    ? After
    : AfterRegex<Rest>
  : "";

type AfterFlags<S> = S extends `${"d" | "i" | "m" | "s" | "u" | "v"}${infer Rest}`
  ? AfterFlags<Rest>
  : S;

type IsEscaping<S> = S extends `${infer Rest}\\\\`
  ? IsEscaping<Rest>
  : S extends `${string}\\`
    ? true
    : false;
