/**
 * The attribute of a property, by the rule that `KnockonElement` follows in the browser.
 *
 * @param {string} name
 */
export const kebabCase = (name) => name.replace(/(?<=[a-z\d])[A-Z]|\B[A-Z](?=[a-z])/g, '-$&').toLowerCase();

/** @param {string} tag */
export const pascalCase = (tag) => tag.replace(/(?:^|[-._]+)(.?)/g, (_, letter) => letter.toUpperCase());
