/** The attribute of a property, by the rule that `KnockonElement` follows in the browser. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]|\B[A-Z](?=[a-z])/g, '-$&').toLowerCase();
}

/** The class name for a tag: `acme-button` gives `AcmeButton`. */
export function pascalCase(tag: string): string {
  return tag.replace(/(?:^|[-._]+)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** The same for an event, whose name may have any punctuation: `acme:pick` gives `AcmePick`. */
export function eventInPascalCase(event: string): string {
  return pascalCase(event.replace(/[^\p{L}\p{N}]+/gu, '-'));
}

export function checkPrefix(prefix: string): void {
  if (/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(prefix)) return;
  throw new Error(
    `The prefix "${prefix}" cannot start a tag. Use lower-case letters and digits, with a letter first and ` +
      'single hyphens only between them, as in "acme" or "acme-ui".',
  );
}
