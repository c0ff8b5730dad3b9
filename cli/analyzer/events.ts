// The events that code fires, for those that no comment and no `emits` declares.
import type ts from 'typescript';
import { put, type ClassDoc, type Type } from './entries.js';
import { deprecation, isHidden } from './jsdoc.js';
import { statementComment } from './registrations.js';
import type { Sources } from './sources.js';
import { readType } from './types.js';
import { typeOfValue } from './value-types.js';

interface Fired {
  name: string | undefined;
  type: Type;
}

function callsIn({ ts }: Sources, root: ts.Node | undefined): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) calls.push(node);
    if (node === root || !ts.isClassLike(node)) ts.forEachChild(node, visit);
  };
  if (root) visit(root);
  return calls;
}

function customEventOf(sources: Sources, detail: ts.Node | undefined): Type {
  const type = typeOfValue(sources, detail);
  return { ...type, text: type ? `CustomEvent<${type.text}>` : 'CustomEvent' };
}

/** The event that `dispatchEvent` is given. A class of events may keep its name to itself, and pass it to `super`. */
function dispatched(sources: Sources, argument: ts.Node | undefined): Fired | undefined {
  const { ts } = sources;
  const event = sources.resolve(argument);
  if (!event || !ts.isNewExpression(event)) return undefined;
  const [name, init] = event.arguments ?? [];
  const eventClass = sources.resolve(event.expression);
  const superCall = callsIn(sources, eventClass).find((call) => call.expression.getText() === 'super');
  const isUntyped = event.expression.getText() === 'CustomEvent' && !event.typeArguments;
  return {
    name: sources.text(superCall?.arguments[0]) ?? sources.text(name),
    type: isUntyped
      ? customEventOf(sources, sources.members(init).get('detail'))
      : (typeOfValue(sources, event) ?? readType(sources, 'Event', event)),
  };
}

function record(sources: Sources, doc: ClassDoc, call: ts.Node, fired: Fired | undefined): void {
  const comment = statementComment(sources, call);
  if (!fired?.name || isHidden(comment)) return;
  const { name, type } = fired;
  const known = doc.events?.find((event) => event.name === name);
  // In a definition or a field, the nearest statement is the one around it all, whose comment is not the event's.
  const own = comment && sources.ts.isExpressionStatement(comment.node) && comment.node.expression === call;
  put(doc, 'events', {
    name,
    type: known?.type && known.type.text !== 'CustomEvent' ? known.type : type,
    description: known?.description ?? (own ? comment.description : undefined),
    deprecated: own ? deprecation(comment) : undefined,
  });
}

function callsOf(sources: Sources, node: ts.Node, callee: string): ts.CallExpression[] {
  return callsIn(sources, node).filter(({ expression }) => expression.getText() === callee);
}

/** The analyzer's own guesses have no detail, and take the name of a variable for that of the event. */
export function dropGuessedEvents(sources: Sources, node: ts.ClassLikeDeclaration, doc: ClassDoc): void {
  const guesses = callsOf(sources, node, 'this.dispatchEvent').map(({ arguments: [event] }) =>
    event && sources.ts.isNewExpression(event) ? (event.arguments?.[0] as ts.Identifier)?.text : undefined,
  );
  doc.events &&= doc.events.filter(({ name }) => name && !guesses.includes(name));
}

/** Adds the events that a class fires with `this.dispatchEvent` or `this.emit`. */
export function describeDispatched(sources: Sources, node: ts.ClassLikeDeclaration, doc: ClassDoc): void {
  for (const call of callsOf(sources, node, 'this.dispatchEvent'))
    record(sources, doc, call, dispatched(sources, call.arguments[0]));
  for (const call of callsOf(sources, node, 'this.emit')) {
    const names = call.arguments.map((argument) => sources.text(argument));
    // The `emit` of `FormControl` takes several names. One of the author's own takes a name and a detail.
    if (names.every((name) => name === 'input' || name === 'change'))
      for (const name of names) record(sources, doc, call, { name, type: { text: 'Event' } });
    else record(sources, doc, call, { name: names[0], type: customEventOf(sources, call.arguments[1]) });
  }
}

/** Adds the events that the parts of a definition fire through their `componentInfo`. */
export function describeEmitted(sources: Sources, parts: ts.Node[], doc: ClassDoc): void {
  for (const call of parts.flatMap((part) => callsIn(sources, sources.resolve(part)))) {
    const callee = call.expression.getText();
    const [first, detail] = call.arguments;
    if (/(^|info\.)emit$/i.test(callee))
      record(sources, doc, call, { name: sources.text(first), type: customEventOf(sources, detail) });
    else if (/(^|info\.)element\.dispatchEvent$/i.test(callee))
      record(sources, doc, call, dispatched(sources, first));
  }
}
