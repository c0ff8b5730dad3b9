import type ts from 'typescript';
import { pascalCase } from '../names.js';
import { ownPackage } from '../own-package.js';
import { nameOfClass, type Catalog } from './catalog.js';
import { describeComponent, isControl } from './components.js';
import type { ClassDoc, ModuleDoc, Reference } from './entries.js';
import { heritageIn, type Heritage } from './heritage.js';
import { applyComment, isHidden } from './jsdoc.js';
import { Layers } from './layers.js';
import { registrationOf, resolveDefinition, statementComment } from './registrations.js';
import type { Sources } from './sources.js';

/** A class name for a tag, which no class in the source has, nor the class that it extends. */
function freeName({ classNames }: Sources, tagName: string, baseName?: string): string {
  let name = pascalCase(tagName);
  while (classNames.has(name) || name === baseName) name += 'Element';
  classNames.add(name);
  return name;
}

/** Describes a `components.register` definition, and gives what its element extends. */
function describeDefinition(sources: Sources, given: ts.Node, doc: ClassDoc): Heritage {
  const layers = new Layers(sources, given);
  doc.registered = true;
  describeComponent(sources, layers, doc);
  // A base's description, and that it is deprecated, are not true of what extends it.
  for (const { node, tags } of layers.inheritedComments) {
    const inherited = tags.filter(({ tag }) => tag !== 'summary' && tag !== 'deprecated');
    applyComment(sources, doc, { node, tags: inherited });
  }
  const origin = { name: 'FormControl', from: ownPackage().name };
  return { mixins: [], superclass: isControl(sources, layers) ? { origin } : undefined };
}

/** A declaration for an element that has no named class in the source. */
function createDeclaration(catalog: Catalog, tagName: string, given: ts.Node, module: string): ClassDoc {
  const { sources } = catalog;
  const definition = resolveDefinition(sources, given);
  const anonymous = definition && catalog.find(definition);
  if (anonymous) {
    const name = freeName(sources, tagName, anonymous.heritage.superclass?.origin?.name);
    catalog.tags.set(definition, tagName);
    return Object.assign(anonymous.doc, { kind: 'class', name });
  }
  let heritage = heritageIn(sources, definition);
  const name = freeName(sources, tagName, heritage.superclass?.origin?.name);
  const doc: ClassDoc = { kind: 'class', name, tagName, customElement: true };
  if (!heritage.superclass) heritage = describeDefinition(sources, given, doc);
  catalog.all.push({ doc, module, heritage, tagName });
  return doc;
}

/** Records the tag that a call or a decorator defines. */
export function addDefinition(catalog: Catalog, call: ts.CallExpression, moduleDoc: ModuleDoc): void {
  const { sources } = catalog;
  const registration = registrationOf(sources, call);
  if (!registration) return;
  const { name: tagName, given, comment: callComment } = registration;
  // The analyzer may have recorded it too, and takes the name of a variable for the tag.
  moduleDoc.exports = moduleDoc.exports.filter(
    ({ kind, name }) => kind !== 'custom-element-definition' || (name?.includes('-') && name !== tagName),
  );
  // A name with no hyphen is a component, and not an element.
  if (!tagName?.includes('-')) return;
  const definition = resolveDefinition(sources, given);
  const isImported = !!sources.external(definition);
  const comments = [isImported ? undefined : statementComment(sources, definition), callComment];
  if (comments.some(isHidden)) return;

  let declaration: Reference;
  const className = definition && sources.ts.isClassLike(definition) && nameOfClass(sources, definition);
  if (className) {
    catalog.tags.set(definition, tagName);
    declaration = { name: className, module: definition.getSourceFile().fileName };
  } else {
    const doc = createDeclaration(catalog, tagName, given, moduleDoc.path);
    for (const comment of comments) applyComment(sources, doc, comment);
    moduleDoc.declarations.push(doc);
    declaration = { name: doc.name, module: moduleDoc.path };
  }
  moduleDoc.exports.push({ kind: 'custom-element-definition', name: tagName, declaration });
}
