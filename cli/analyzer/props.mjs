import { kebabCase } from '../names.mjs';
import { commentOn, deprecation, isHidden, splitType, tagText } from './jsdoc.mjs';
import { defaultOfType, optionsOf, typeText } from './prop-types.mjs';

/** @import ts from 'typescript' */
/** @import { Entry } from './entries.mjs' */
/** @import { Sources } from './sources.mjs' */

/**
 * @param {Sources} sources
 * @param {ts.Node | undefined} node
 * @param {string} type
 */
function defaultText(sources, node, type) {
  const { ts } = sources;
  let value = sources.resolve(node);
  // A function makes the default, unless it is the default.
  if (value && type !== 'Function' && ts.isArrowFunction(value) && !ts.isBlock(value.body))
    value = sources.resolve(value.body);
  return value?.getText();
}

/**
 * Describes a declared property, unless its comment hides it.
 *
 * @param {Sources} sources
 * @param {string} name
 * @param {ts.Node | undefined} declaration Its options, or its type.
 * @param {ts.Node} commented The node that has its comment.
 * @returns {Entry | undefined}
 */
export function describeProp(sources, name, declaration, commented) {
  const comment = commentOn(commented);
  if (isHidden(comment)) return undefined;
  const options = optionsOf(sources, declaration);
  /** @param {string} key */
  const written = (key) => sources.resolve(options.get(key))?.getText();
  const type = splitType(tagText(comment, 'type') ?? '')[0] ?? typeText(sources, options.get('type'));
  const isState = written('state') === 'true';
  const hasAttribute = options.has('attribute') ? written('attribute') !== 'false' : !isState;
  return {
    name,
    privacy: isState || tagText(comment, 'private') !== undefined ? 'private' : undefined,
    description: comment?.description,
    deprecated: deprecation(comment),
    type: { text: type },
    default:
      tagText(comment, 'default') ??
      defaultText(sources, options.get('default'), type) ??
      defaultOfType(sources, options.get('type')),
    attribute: hasAttribute ? (sources.text(options.get('attribute')) ?? kebabCase(name)) : undefined,
    reflects: (hasAttribute && written('reflect') === 'true') || undefined,
  };
}
