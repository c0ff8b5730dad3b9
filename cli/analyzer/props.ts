import type ts from 'typescript';
import { kebabCase } from '../names.js';
import type { Entry, Type } from './entries.js';
import { commentOn, deprecation, isHidden, splitType, tagText } from './jsdoc.js';
import { defaultOfType, optionsOf, typeOfSpec } from './prop-types.js';
import type { Sources } from './sources.js';
import { readType } from './types.js';
import { assertedType } from './value-types.js';

/** The types that say so little that the one stated for the default is better. */
const VAGUE = ['unknown', 'unknown[]', 'object', 'Function'];

/** The function that makes a property's default. In a property that holds a function, it is the default itself. */
function factoryOf(sources: Sources, options: Map<string, ts.Node>): ts.ArrowFunction | undefined {
  const { ts } = sources;
  const value = sources.resolve(options.get('default'));
  const holdsFunction = /^function$/i.test(sources.external(options.get('type'))?.name ?? '');
  return value && !holdsFunction && ts.isArrowFunction(value) && !ts.isBlock(value.body) ? value : undefined;
}

function defaultOf(sources: Sources, options: Map<string, ts.Node>): ts.Node | undefined {
  return factoryOf(sources, options)?.body ?? options.get('default');
}

function typeOfProp(sources: Sources, options: Map<string, ts.Node>): Type {
  const declared = typeOfSpec(sources, options.get('type'));
  if (!VAGUE.includes(declared.text)) return declared;
  const made = factoryOf(sources, options)?.type;
  if (made) return readType(sources, made.getText(), made);
  return assertedType(sources, defaultOf(sources, options)) ?? declared;
}

/**
 * Describes a declared property, unless its comment hides it.
 *
 * @param declaration Its options, or its type.
 * @param commented The node that has its comment.
 * @param attributeOf Names its attribute, unless an option does.
 */
export function describeProp(
  sources: Sources,
  name: string,
  declaration: ts.Node | undefined,
  commented: ts.Node,
  attributeOf: (name: string) => string = kebabCase,
): Entry | undefined {
  const comment = commentOn(commented);
  if (isHidden(comment)) return undefined;
  const options = optionsOf(sources, declaration);
  const optionText = (key: string): string | undefined => sources.resolve(options.get(key))?.getText();
  const [stated] = splitType(tagText(comment, 'type') ?? '');
  const isState = optionText('state') === 'true';
  const hasAttribute = options.has('attribute') ? optionText('attribute') !== 'false' : !isState;
  return {
    name,
    privacy: isState || tagText(comment, 'private') !== undefined ? 'private' : undefined,
    description: comment?.description,
    deprecated: deprecation(comment),
    type: stated ? readType(sources, stated, commented) : typeOfProp(sources, options),
    default:
      tagText(comment, 'default') ??
      sources
        .resolve(defaultOf(sources, options))
        ?.getText()
        .replace(/\s*\n\s*/g, ' ') ??
      defaultOfType(sources, options.get('type')),
    attribute: hasAttribute ? (sources.text(options.get('attribute')) ?? attributeOf(name)) : undefined,
    reflects: hasAttribute && optionText('reflect') === 'true' ? true : undefined,
  };
}
