// Gives each class what it inherits, from the analyzed files and from the manifests of other packages.
import type { Catalog, Described } from './catalog.js';
import { LISTS, mapTypes, type ClassDoc, type Entry, type Reference, type Type } from './entries.js';
import { finish, settleTypes } from './finish.js';
import type { Base } from './heritage.js';
import { isGuess } from './members.js';
import { composed, substitute } from './type-text.js';
import { readForeignType, readType } from './types.js';

/** A base with all that it has inherited itself. */
interface Linked {
  doc: ClassDoc;
  reference: Reference;
  /** The description of the nearest element among it and its bases. That of an abstract base fits no element. */
  elementDescription?: string;
}

/** What these say of the base is not true of an override that leaves them out. */
const NOT_INHERITED = ['attribute', 'reflects', 'readonly', 'undeclared', 'parameters'];

/** An entry that overrides another. What the override says wins, and the base fills in the rest. */
function merge(base: Entry, own: Entry): Entry {
  if (base.kind !== own.kind) return own;
  const said = Object.entries(own).filter(
    ([key, value]) => value !== undefined || NOT_INHERITED.includes(key),
  );
  const merged: Entry = { ...base, inheritedFrom: undefined, ...Object.fromEntries(said) };
  const keepsType = !own.type || (base.type && (own.type.text === 'unknown' || isGuess(own.type)));
  const { type, parsedType } = keepsType ? base : own;
  return { ...merged, type, parsedType, undeclared: own.undeclared && base.undeclared };
}

function inherit(doc: ClassDoc, { doc: base, reference }: Linked): void {
  for (const list of LISTS) {
    const entries = doc[list] ?? [];
    for (const entry of base[list] ?? []) {
      // A definition has no class in which its author could use these.
      if (entry.privacy === 'protected' && doc.registered) continue;
      const at = entries.findIndex((own) => own.name === entry.name && !own.static === !entry.static);
      // The paths in another package's manifest are that package's.
      const inheritedFrom = { package: reference.package, ...(entry.inheritedFrom ?? reference) };
      if (at < 0) entries.push({ ...entry, inheritedFrom });
      else entries[at] = merge(entry, entries[at]);
    }
    doc[list] = entries;
  }
}

class Linker {
  readonly #catalog: Catalog;
  readonly #linked = new Map<Described, Linked>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  link(described: Described): Linked {
    const known = this.#linked.get(described);
    if (known) return known;
    const { sources, tags } = this.#catalog;
    const { doc, module, heritage, node } = described;
    const linked: Linked = { doc, reference: { name: doc.name, module } };
    // It is recorded first, so that classes that extend each other end the search.
    this.#linked.set(described, linked);

    // The analyzer has given a tag to every class that is named like a defined one.
    doc.tagName = (node && tags.get(node)) ?? described.tagName;
    settleTypes(sources, doc, node);
    const mixins = heritage.mixins.map((mixin) => this.#base(mixin));
    const superclass = heritage.superclass && this.#base(heritage.superclass);
    if (mixins.length) doc.mixins = mixins.map(({ reference }) => reference);
    doc.superclass = superclass?.reference;
    for (const mixin of mixins) inherit(doc, mixin);
    if (superclass) inherit(doc, this.#instantiate(superclass, described));

    if (doc.tagName) doc.description ||= superclass?.elementDescription;
    linked.elementDescription = doc.tagName ? doc.description : superclass?.elementDescription;
    const extendsElement =
      superclass?.doc.customElement || /^(HTML|Lit)Element$/.test(doc.superclass?.name ?? '');
    if (doc.tagName || extendsElement) doc.customElement = true;
    finish(doc, !!superclass?.doc.formControl || this.#isFormAssociatedControl(described));
    return linked;
  }

  #base({ node, origin }: Base): Linked {
    const described = node && this.#catalog.find(node);
    if (described) return this.link(described);
    const { name = '', from } = origin ?? {};
    const foreign = origin && this.#catalog.packages.classAt(origin);
    if (!foreign) {
      const place = from?.startsWith('.') ? { module: from } : { package: from };
      return { doc: { kind: 'class', name }, reference: { name, ...place } };
    }
    const parameters = foreign.typeParameters?.map(({ name }) => name) ?? [];
    mapTypes(foreign, (type) => readForeignType(this.#catalog.sources, type, parameters));
    const elementDescription = foreign.tagName && foreign.description;
    return { doc: foreign, reference: foreign.reference, elementDescription };
  }

  /** A generic base, with the arguments that the class gives it in place of its parameters. */
  #instantiate(base: Linked, { heritage, node }: Described): Linked {
    const { sources } = this.#catalog;
    if (!base.doc.typeParameters) return base;
    const given = new Map<string, Type>();
    for (const [at, parameter] of base.doc.typeParameters.entries()) {
      const argument = heritage.typeArguments?.[at];
      const fallback = composed(parameter.default ?? parameter.extends ?? 'unknown', [
        { ...parameter, text: '' },
      ]);
      const type =
        argument && node
          ? readType(sources, argument.getText(), node)
          : substitute(sources.ts, fallback, given);
      given.set(parameter.name, type);
    }
    const doc = structuredClone(base.doc);
    mapTypes(doc, (type) => substitute(sources.ts, type, given));
    return { ...base, doc };
  }

  /** Whether a class joins a form by itself and reports edits. A button joins one too, but reports none. */
  #isFormAssociatedControl({ doc, node }: Described): boolean {
    const { sources } = this.#catalog;
    const setting = node?.members.find((each) => each.name?.getText() === 'formAssociated');
    const reportsEdits = doc.events?.some(({ name }) => name === 'input' || name === 'change');
    return !!setting && sources.resolve(setting)?.getText() !== 'false' && !!reportsEdits;
  }
}

export function linkClasses(catalog: Catalog): void {
  const linker = new Linker(catalog);
  for (const described of catalog.all) linker.link(described);
}
