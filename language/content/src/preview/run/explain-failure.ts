/** Words the two failures whose own text tells an author nothing. Others stay as they are. */
export function explainFailure(message: string): string {
  const [, found] = /React error #31;.*?args\[\]=([^\s&]*)/.exec(message) ?? [];
  if (found) return `An asset has an ${decodeURIComponent(found)} where it needs text.`;
  if (/call stack size|too much recursion/.test(message)) {
    return `${message}. Look for states or flows that lead to each other with no view in between.`;
  }
  return message;
}
