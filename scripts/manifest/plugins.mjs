// Analyzer plugins for the ways in which Knockon's elements differ from Lit's.
import { posix } from 'node:path';

const classesOf = (module) => module.declarations.filter(({ kind }) => kind === 'class');

const isDefinition = ({ kind }) => kind === 'custom-element-definition';

/** Records the name that a control's `modelProperty` returns as its default; of several, the last. */
export const modelProperties = {
  name: 'model-properties',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const isModel = (name) => name === 'modelProperty';
    const getter = node.members.find(({ name }) => isModel(name?.getText()));
    const member = classesOf(moduleDoc)
      .find(({ name }) => name === node.name?.text)
      ?.members?.find(({ name }) => isModel(name));
    if (getter && member) member.default = getter.getText().match(/'\w+'/g)?.at(-1);
  },
};

/**
 * Drops private members with their attributes, and undocumented static ones, which are settings for Lit and the
 * browser. Protected ones stay, for those who extend a class.
 */
export const noPrivateMembers = {
  name: 'no-private-members',
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of classesOf(moduleDoc)) {
      const hidden =
        declaration.members?.filter(
          (member) => member.privacy === 'private' || (member.static && !member.description),
        ) ?? [];
      const isVisible = (name) => !hidden.some((member) => member.name === name);
      declaration.members &&= declaration.members.filter(({ name }) => isVisible(name));
      declaration.attributes &&= declaration.attributes.filter(({ fieldName }) => isVisible(fieldName));
    }
  },
};

/** The analyzer gives a field that overrides another the type of the base's, and makes it read-only if that is. */
export function overridesWin() {
  /** By class, its fields as it declares them. */
  const declared = new Map();
  return {
    name: 'overrides-win',
    moduleLinkPhase({ moduleDoc }) {
      for (const { name, members = [] } of classesOf(moduleDoc))
        declared.set(name, structuredClone(members.filter(({ kind }) => kind === 'field')));
    },
    packageLinkPhase({ customElementsManifest: { modules } }) {
      const classes = new Map(modules.flatMap(classesOf).map((each) => [each.name, each]));
      const fieldsOf = (name) =>
        classes.has(name) ? [...declared.get(name), ...fieldsOf(classes.get(name).superclass?.name)] : [];
      for (const { name, members = [], attributes = [] } of classes.values()) {
        const fields = fieldsOf(name);
        for (const member of members) {
          const nearestFirst = fields.filter((field) => field.name === member.name);
          if (nearestFirst.length < 2) continue;
          member.readonly = nearestFirst[0].readonly;
          member.type = nearestFirst.find(({ type }) => type)?.type;
          for (const attribute of attributes)
            if (attribute.fieldName === member.name) attribute.type = member.type;
        }
      }
    },
  };
}

/** `@fires` is the contract. The analyzer also guesses from `dispatchEvent` calls, which may show no name. */
export const documentedEventsOnly = {
  name: 'documented-events-only',
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of classesOf(moduleDoc)) {
      declaration.events &&= declaration.events.filter(({ name, description }) => name && description);
    }
  },
};

/** Records each `@tag` as defined by the define file beside its class, however that file does it. */
export const defineFiles = {
  name: 'define-files',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    // The analyzer takes any call of `customElements.define` for a definition, even of a variable tag.
    for (const module of modules) module.exports = module.exports.filter((entry) => !isDefinition(entry));
    for (const module of modules) {
      const definer = modules.find(({ path }) => path === posix.join(module.path, '../define.js'));
      for (const { name, tagName } of classesOf(module)) {
        if (!tagName || !definer) continue;
        definer.exports.push({
          kind: 'custom-element-definition',
          name: tagName,
          declaration: { name, module: module.path },
        });
      }
    }
  },
};

/** Keeps the modules of elements, their base classes and their define files; the rest is internal. */
export const elementModulesOnly = {
  name: 'element-modules-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const classes = manifest.modules.flatMap(classesOf);
    const kept = new Set(classes.filter(({ tagName }) => tagName));
    // A set's iterator also visits what is added on the way, so this climbs to the top.
    for (const { superclass } of kept) {
      const base = classes.find(({ name }) => name === superclass?.name);
      if (base) kept.add(base);
    }
    manifest.modules = manifest.modules.filter(
      (module) =>
        module.declarations.some((declaration) => kept.has(declaration)) || module.exports.some(isDefinition),
    );
  },
};
