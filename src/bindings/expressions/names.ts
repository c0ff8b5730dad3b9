import { excerpt } from '../../signals/excerpt.js';
import { referring, type Code, type Run, type Scope, type Store } from './code.js';
import { fail, token } from './cursor.js';
import { at } from './errors.js';
import { globals } from './globals.js';
import { guard, write, writableKey, type Bag } from './guard.js';

export type Kind = 'var' | 'let' | 'const';

/** What the parser knows of a scope. */
export interface Block {
  names: Map<string, Kind>;
  /** The names of the `var` declarations in it, which belong to the function around it. */
  vars: string[];
  /** Creates the functions that it declares. */
  hoisted: Run[];
  parent: Block | undefined;
  isFunction: boolean;
  /** The `break` and `continue` statements that have somewhere to go. */
  jumps: string[];
}

interface Use {
  name: string;
  block: Block | undefined;
  /** Missing for a free name. Declarations are hoisted, so it is known only once all is parsed. */
  kind?: Kind;
}

/** The value of a `let` or `const` before its declaration has run. */
const UNSET = /* @__PURE__ */ Symbol();

let block: Block | undefined;
let uses: Use[];

/** Runs `parse` and ties each name to its declaration. Also returns whether any name had none. */
export function resolvingNames(parse: () => Code): [code: Code, hasFreeNames: boolean] {
  block = undefined;
  uses = [];
  const code = parse();
  for (const use of uses) {
    for (let outer = use.block; outer; outer = outer.parent) use.kind ??= outer.names.get(use.name);
  }
  return [code, uses.some((use) => !use.kind)];
}

/** Statements occur only in functions, so they always have a block. */
export function currentBlock(): Block {
  return block as Block;
}

export function inBlock<Result>(parse: (block: Block) => Result, isFunction = false): Result {
  const parent = block;
  // A jump cannot leave a function.
  const jumps = parent && !isFunction ? parent.jumps : [];
  block = {
    names: new Map(),
    vars: [],
    hoisted: [],
    parent,
    isFunction,
    jumps,
  };
  const result = parse(block);
  block = parent;
  return result;
}

/** The scope for one run of a block. */
export function enter({ names, hoisted }: Block, parent: Scope): Scope {
  let scope = parent;
  if (names.size) {
    const variables: Bag = Object.create(null);
    for (const [name, kind] of names) variables[name] = kind === 'var' ? undefined : UNSET;
    scope = { ...parent, variables, parent };
  }
  for (const create of hoisted) create(scope);
  return scope;
}

function variablesWith(name: string, scope: Scope): Bag {
  while (!(name in scope.variables)) scope = scope.parent as Scope;
  return scope.variables;
}

/** Whether declaring `name` as `kind` clashes with a declaration in `owner`. Only `var` may be repeated. */
function isRedeclaration(owner: Block, name: string, kind: Kind): boolean {
  if (name === 'arguments') return false;
  const earlier = owner.names.get(name) ?? (owner.vars.includes(name) ? 'var' : undefined);
  return earlier !== undefined && (earlier !== 'var' || kind !== 'var');
}

/** Declares a name, and returns the function that initializes it. */
export function declare(name: string, kind: Kind, where = token): Store {
  let owner = currentBlock();
  for (;;) {
    if (isRedeclaration(owner, name, kind)) fail(`'${name}' has already been declared`, where);
    if (kind !== 'var' || owner.isFunction) break;
    // A `var` belongs to the function around it.
    owner.vars.push(name);
    owner = owner.parent as Block;
  }
  owner.names.set(name, kind);
  return (scope, value) => {
    variablesWith(name, scope)[name] = value;
  };
}

/** Finds a name as `with ($context) { with ($data || {}) { … } }` would. */
function holderOf(name: string, scope: Scope): object | undefined {
  const context = scope.$context;
  const data = context.$data;
  if (data) {
    const object = (typeof data === 'object' ? data : Object(data)) as Bag;
    if (name in object && !(object[Symbol.unscopables] as Bag | undefined)?.[name]) return object;
  }
  if (name in context) return context;
  if (name === '$context' || name === '$element') return scope;
  const outermost = globals();
  return name in outermost ? outermost : undefined;
}

export function variable(name: string, position: number): Code {
  const use: Use = { name, block };
  uses.push(use);
  const base: Run = (scope) => (use.kind ? variablesWith(name, scope) : holderOf(name, scope));
  const read = (holder: unknown): unknown => {
    if (!holder) throw at(position, new ReferenceError(`${excerpt(name)} is not defined`));
    const value = (holder as Bag)[name];
    if (value !== UNSET) return value;
    throw at(position, new ReferenceError(`Cannot access '${excerpt(name)}' before initialization`));
  };
  if (name === 'this') return (scope) => (use.kind ? guard(read(base(scope))) : globals());
  return referring((scope) => guard(read(base(scope))), {
    base,
    key: () => name,
    read,
    write(holder, _key, value) {
      // This and `read` are called for the errors that they throw.
      writableKey(name);
      if (!holder && globals() === globalThis) holder = globalThis;
      else if (!holder || use.kind) read(holder);
      if (use.kind === 'const')
        throw at(position, new TypeError(`Assignment to the constant ${excerpt(name)}`));
      write(holder, name, value);
    },
    receiver: (holder) => (use.kind || holder === globals() ? undefined : holder),
  });
}
