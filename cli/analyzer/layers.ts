import type ts from 'typescript';
import type { Comment } from './jsdoc.js';
import { findRegistration, resolveDefinition, statementComment } from './registrations.js';
import type { Sources } from './sources.js';

/** The names in a list such as `expose`, each with its node. */
export function namesIn(sources: Sources, list: ts.Node): [string, ts.Node][] {
  return (sources.items(list) ?? []).flatMap((item): [string, ts.Node][] => {
    const name = sources.text(item);
    return name === undefined ? [] : [[name, item]];
  });
}

interface Layer {
  members: Map<string, ts.Node>;
  isMixin: boolean;
}

/** The objects that a component is made of: what it extends, its mixins, and its definition. A later one wins. */
export class Layers {
  /** The comments on the components that it extends, the furthest first. */
  readonly inheritedComments: Comment[] = [];
  readonly #sources: Sources;
  readonly #layers: Layer[] = [];

  constructor(sources: Sources, given: ts.Node) {
    this.#sources = sources;
    this.#add(given, false, []);
  }

  /** Every member of every layer. */
  nodes(): ts.Node[] {
    return this.#layers.flatMap(({ members }) => [...members.values()]);
  }

  /** The value that each layer has for `key`. */
  all(key: string): ts.Node[] {
    return this.#layers.flatMap(({ members }) => members.get(key) ?? []);
  }

  /** The members of all the objects under `key`. */
  merged(key: string): Map<string, ts.Node> {
    return new Map(this.all(key).flatMap((object) => [...this.#sources.members(object)]));
  }

  /** The method that `methods` or a mixin gives the view model. */
  method(name: string): ts.Node | undefined {
    const found = this.#layers.map(
      ({ members, isMixin }) =>
        this.#sources.members(members.get('methods')).get(name) ?? (isMixin ? members.get(name) : undefined),
    );
    return found.filter(Boolean).at(-1);
  }

  #add(given: ts.Node, isMixin: boolean, trail: ts.Node[]): void {
    const sources = this.#sources;
    const definition = resolveDefinition(sources, given);
    if (!definition || trail.includes(definition)) return;
    // What is written beside `load` counts too.
    const members = new Map([...sources.members(given), ...sources.members(definition)]);
    const further = [...trail, definition];
    const base = members.get('extends');
    if (base) this.#addBase(base, further);
    for (const mixin of sources.items(members.get('mixins')) ?? []) this.#add(mixin, true, further);
    this.#layers.push({ members, isMixin });
  }

  #addBase(base: ts.Node, trail: ts.Node[]): void {
    const sources = this.#sources;
    const name = sources.text(base);
    const registration = name === undefined ? undefined : findRegistration(sources, name);
    const given = registration?.given ?? base;
    this.#add(given, false, trail);
    const comments = [statementComment(sources, resolveDefinition(sources, given)), registration?.comment];
    this.inheritedComments.push(...comments.flatMap((comment) => comment ?? []));
  }
}
