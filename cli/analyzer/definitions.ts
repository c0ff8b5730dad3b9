import type ts from 'typescript';
import { pascalCase } from '../names.js';
import { describeClassProps, externalBaseOf } from './classes.js';
import { describeComponent } from './components.js';
import type { ClassDoc, ModuleDoc, Reference } from './entries.js';
import { applyComment, isHidden } from './jsdoc.js';
import { Layers } from './layers.js';
import { registrationOf, resolveDefinition, statementComment } from './registrations.js';
import type { Sources } from './sources.js';

/** A declaration for an element that has no class of its own in the source. */
function createClassDoc(sources: Sources, tagName: string, given: ts.Node): ClassDoc {
  const definition = resolveDefinition(sources, given);
  let name = pascalCase(tagName);
  const base = externalBaseOf(sources, definition);
  while (sources.classNames.has(name) || name === base?.name) name += 'Element';
  sources.classNames.add(name);
  const doc: ClassDoc = { kind: 'class', name, tagName, customElement: true };
  if (base?.from?.startsWith('.')) doc.superclass = { name: base.name, module: base.from };
  else if (base?.from) doc.superclass = { name: base.name, package: base.from };
  if (definition && sources.ts.isClassLike(definition)) describeClassProps(sources, definition, doc);
  else if (!base) {
    const layers = new Layers(sources, given);
    describeComponent(sources, layers, doc);
    // A base's description, and that it is deprecated, are not true of what extends it.
    for (const { tags } of layers.inheritedComments)
      applyComment(doc, { tags: tags.filter(({ tag }) => tag !== 'summary' && tag !== 'deprecated') });
  }
  return doc;
}

/** Records the tag that a call of `components.register` or `defineElement` defines. */
export function addDefinition(sources: Sources, call: ts.CallExpression, moduleDoc: ModuleDoc): void {
  const registration = registrationOf(sources, call);
  if (!registration) return;
  const { name: tagName, given, comment: callComment } = registration;
  const definition = resolveDefinition(sources, given);
  // A name with no hyphen is a component, and not an element.
  if (!tagName?.includes('-')) return;
  const isImported = !!sources.external(definition);
  const comments = [isImported ? undefined : statementComment(sources, definition), callComment];
  if (comments.some(isHidden)) return;

  let declaration: Reference;
  if (definition && sources.ts.isClassDeclaration(definition) && definition.name) {
    declaration = { name: definition.name.text, module: definition.getSourceFile().fileName };
  } else {
    const doc = createClassDoc(sources, tagName, given);
    for (const comment of comments) applyComment(doc, comment);
    moduleDoc.declarations.push(doc);
    declaration = { name: doc.name, module: moduleDoc.path };
  }
  moduleDoc.exports.push({ kind: 'custom-element-definition', name: tagName, declaration });
}
