/** `json` with an ordinary space for each byte-order mark, non-breaking space and the like outside its strings. */
export function withPlainSpaces(json: string): string {
  return json.replace(/("(\\.|[^"\\]+)*"?)|\s/g, '$1 ');
}

/** `JSON.parse` that takes any white space between values. Its error speaks of the text as it was given. */
export function readJson(json: string): unknown {
  try {
    return JSON.parse(json.trim());
  } catch (error) {
    try {
      return JSON.parse(withPlainSpaces(json));
    } catch {
      throw error;
    }
  }
}
