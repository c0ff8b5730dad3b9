import type ts from 'typescript';
import { describeClass } from './classes.js';
import type { ClassDoc, ModuleDoc } from './entries.js';
import { heritageOf, type Heritage } from './heritage.js';
import type { Packages } from './packages.js';
import type { Sources } from './sources.js';

/** A class or a definition. Until the last phase, its declaration has only what it says of itself. */
export interface Described {
  doc: ClassDoc;
  module: string;
  heritage: Heritage;
  node?: ts.ClassLikeDeclaration;
  /** The tag that its comment gives it. */
  tagName?: string;
}

/** The name by which a class is known in its file. */
export function nameOfClass({ ts }: Sources, node: ts.ClassLikeDeclaration): string | undefined {
  return ts.isVariableDeclaration(node.parent) ? node.parent.name.getText() : node.name?.text;
}

/** Every class and definition in the analyzed files, by its node, since names may repeat. */
export class Catalog {
  readonly sources: Sources;
  readonly packages: Packages;
  readonly all: Described[] = [];
  /** The tag that each class is defined with. The call may be found before the class is. */
  readonly tags = new Map<ts.Node, string>();

  constructor(sources: Sources, packages: Packages) {
    this.sources = sources;
    this.packages = packages;
  }

  find(node: ts.Node): Described | undefined {
    return this.all.find((each) => each.node === node);
  }

  /** Describes each class of a module. */
  addClasses(moduleDoc: ModuleDoc): void {
    const { sources } = this;
    // The analyzer gives these names to the classes that are written inside `customElements.define`.
    moduleDoc.declarations = moduleDoc.declarations.filter(({ name }) => !/^anonymous_\d+$/.test(name));
    for (const node of sources.classesIn(moduleDoc.path)) {
      const doc = this.#declarationOf(node, moduleDoc);
      describeClass(sources, this.packages, node, doc);
      // Without these the analyzer leaves inheritance to us. They are put back in the last phase.
      delete doc.superclass;
      delete doc.mixins;
      const heritage = heritageOf(sources, node);
      this.all.push({ doc, module: moduleDoc.path, heritage, node, tagName: doc.tagName });
    }
  }

  /** The analyzer's declaration for a class, or a new one where it has made none. */
  #declarationOf(node: ts.ClassLikeDeclaration, { declarations }: ModuleDoc): ClassDoc {
    const { ts } = this.sources;
    const name = nameOfClass(this.sources, node);
    // A mixin is listed under the name of the function or variable that holds its class.
    const maker = ts.findAncestor(node, ts.isFunctionLike);
    const makerName = maker && ts.getNameOfDeclaration(maker)?.getText();
    const unclaimed = declarations.filter((doc) => !this.all.some((each) => each.doc === doc));
    const analyzed =
      unclaimed.find((doc) => doc.kind === 'mixin' && doc.name === makerName) ??
      unclaimed.find((doc) => doc.kind === 'class' && doc.name === name);
    if (analyzed) return analyzed;

    const doc: ClassDoc = { kind: maker ? 'mixin' : 'class', name: makerName ?? name ?? '' };
    const variable = maker ? -1 : declarations.findIndex((each) => each.name === name);
    if (variable >= 0) declarations[variable] = doc;
    else if (name && !maker) declarations.push(doc);
    return doc;
  }
}
