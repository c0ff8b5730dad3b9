import type ts from 'typescript';
import { kebabCase } from '../names.js';
import type { Entry } from './entries.js';
import { commentOn, deprecation, isHidden, splitType, tagText } from './jsdoc.js';
import { defaultOfType, optionsOf, typeText } from './prop-types.js';
import type { Sources } from './sources.js';

function defaultText(sources: Sources, node: ts.Node | undefined, type: string): string | undefined {
  const { ts } = sources;
  let value = sources.resolve(node);
  // A function is a factory for the default, except where the property itself holds a function.
  if (value && type !== 'Function' && ts.isArrowFunction(value) && !ts.isBlock(value.body))
    value = sources.resolve(value.body);
  return value?.getText();
}

/**
 * Describes a declared property, unless its comment hides it.
 *
 * @param declaration Its options, or its type.
 * @param commented The node that has its comment.
 */
export function describeProp(
  sources: Sources,
  name: string,
  declaration: ts.Node | undefined,
  commented: ts.Node,
): Entry | undefined {
  const comment = commentOn(commented);
  if (isHidden(comment)) return undefined;
  const options = optionsOf(sources, declaration);
  const optionText = (key: string): string | undefined => sources.resolve(options.get(key))?.getText();
  const type = splitType(tagText(comment, 'type') ?? '')[0] ?? typeText(sources, options.get('type'));
  const isState = optionText('state') === 'true';
  const hasAttribute = options.has('attribute') ? optionText('attribute') !== 'false' : !isState;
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
    reflects: hasAttribute && optionText('reflect') === 'true' ? true : undefined,
  };
}
