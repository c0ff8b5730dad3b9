export async function fetchText(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url}: the server answered ${response.status}.`);
  return response.text();
}

/** A script is served with its imports rewritten. With `.txt` after its name, it is served as it was written. */
export const fetchScript = (url) => fetchText(`${url}.txt`);
