/**
 * The same text, for keeping. A part of a string keeps the whole document alive. The name of a property is a
 * copy, and all equal names are one copy.
 */
export function shared(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
