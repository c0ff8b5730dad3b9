import type { ReactiveElement } from 'lit';
import { shadowHost } from '../../src/element/shadow-host.js';
import { describe } from '../../src/signals/describe.js';
import { frontDialog, labelOf, nameOf, obstacleTo, roleOf } from './accessibility.js';
import { elementsAround, elementsUnder, isFormAssociated, requireDom } from './tree.js';

export interface FindOptions {
  /** Where to look, in place of the whole document. */
  within?: ParentNode;
  /** Also finds what is hidden, inert or behind a modal dialog. */
  hidden?: boolean;
}

export interface RoleOptions extends FindOptions {
  /** The accessible name: all of it, or a pattern. */
  name?: string | RegExp;
}

/** An element that a query could mean, with the words by which it is asked for. */
interface Candidate {
  element: HTMLElement;
  kind: string;
  name: string;
}

const MOST_LISTED = 40;

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

function isNamed({ name }: Candidate, wanted: string | RegExp | undefined): boolean {
  if (wanted === undefined) return true;
  return typeof wanted === 'string' ? squeeze(name) === squeeze(wanted) : squeeze(name).search(wanted) >= 0;
}

function checkName(helper: string, name: unknown): void {
  if (typeof name !== 'string' && typeof (name as Partial<RegExp> | undefined)?.test !== 'function')
    throw new TypeError(`${helper}: expected a string or a RegExp to look for, but got ${describe(name)}.`);
}

function obstacleToFinding(element: Element, dialog: Element | undefined): string | undefined {
  const isSilenced = elementsAround(element).some((each) => each.getAttribute('aria-hidden') === 'true');
  return obstacleTo(element, dialog) ?? (isSilenced ? 'aria-hidden' : undefined);
}

function reachable(candidates: Candidate[], { hidden }: FindOptions): Candidate[] {
  const dialog = frontDialog();
  return hidden ? candidates : candidates.filter(({ element }) => !obstacleToFinding(element, dialog));
}

function list(candidates: Candidate[], { hidden }: FindOptions): string {
  const dialog = frontDialog();
  const lines = candidates.slice(0, MOST_LISTED).map(({ element, kind, name }) => {
    const obstacle = !hidden && obstacleToFinding(element, dialog);
    return `\n  ${kind}${name ? ` "${name}"` : ''}${obstacle ? ` (${obstacle})` : ''}`;
  });
  const more = candidates.length - lines.length;
  return lines.join('') + (more ? `\n  and ${more} more` : '');
}

/** The one element of `found`, or an error that lists them all, or else the `others`. */
function only(
  { helper, wanted }: { helper: string; wanted: string },
  found: Candidate[],
  others: () => Candidate[],
  options: FindOptions,
): HTMLElement {
  if (found.length === 1) return found[0].element;
  if (found.length) {
    const advice = 'Narrow the search with "within".';
    throw new Error(`${helper}: ${found.length} elements have ${wanted}. ${advice}${list(found, options)}`);
  }
  const root = options.within ?? document;
  const isRendering = [root, ...elementsUnder(root)].some(
    (each) => (each as ReactiveElement).isUpdatePending,
  );
  const advice = isRendering ? ' Some elements have yet to render; await settled() first.' : '';
  const present = list(others(), options);
  throw new Error(`${helper}: nothing has ${wanted}.${advice}${present && ` There are:${present}`}`);
}

/** The form control that `element` speaks for, or else the element. One radio button does not speak for its group. */
function labelled(element: HTMLElement): HTMLElement {
  const host = shadowHost(element.getRootNode()) as HTMLElement | undefined;
  if (!host || !isFormAssociated(host)) return element;
  const { focusTarget, ariaTarget = focusTarget } = host as { focusTarget?: Element; ariaTarget?: Element };
  const isMain = element === ariaTarget || /^(group|listbox)$/.test(element.getAttribute('role') ?? '');
  return isMain && element.closest('[role=listbox] *') === null ? host : element;
}

function labelCandidates({ within = document }: FindOptions): Candidate[] {
  return elementsUnder(within).flatMap((each) => {
    const name = labelOf(each);
    if (!name) return [];
    const element = labelled(each);
    return { element, kind: `<${element.localName}>`, name };
  });
}

/** A control is named twice if a label is for it and it passes that name on to a field inside. */
function withoutRepeats(candidates: Candidate[]): Candidate[] {
  const elements = candidates.map(({ element }) => element);
  return candidates.filter(({ element }, index) => elements.indexOf(element) === index);
}

/** The one element with this label. For a custom form control that is the control, and not the field inside it. */
export function getByLabel<Found extends HTMLElement = HTMLElement>(
  label: string | RegExp,
  options: FindOptions = {},
): Found {
  requireDom('getByLabel');
  checkName('getByLabel', label);
  const all = labelCandidates(options);
  const named = withoutRepeats(all.filter((each) => isNamed(each, label)));
  // Any other host that passes its `aria-label` inwards is also one thing to a user.
  const found = reachable(named, options).filter(
    ({ element }) => !named.some((other) => other.element === shadowHost(element.getRootNode())),
  );
  const query = { helper: 'getByLabel', wanted: `the label ${quote(label)}` };
  return only(query, found, () => withoutRepeats(all), options) as Found;
}

function quote(name: string | RegExp): string {
  return typeof name === 'string' ? `"${name}"` : String(name);
}

/** The elements that have `role`, or any role. */
function roleCandidates({ within = document }: FindOptions, role?: string): Candidate[] {
  return elementsUnder(within).flatMap((element) => {
    const kind = roleOf(element);
    return kind && kind === (role ?? kind) ? { element, kind, name: nameOf(element) } : [];
  });
}

function findByRole(helper: string, role: string, options: RoleOptions): Candidate[] {
  requireDom(helper);
  if (typeof role !== 'string') throw new TypeError(`${helper}: expected a role, but got ${describe(role)}.`);
  if (options.name !== undefined) checkName(helper, options.name);
  const named = roleCandidates(options, role).filter((each) => isNamed(each, options.name));
  return reachable(named, options);
}

/** Every element with this role, in the order in which they are drawn. There may be none. */
export function queryAllByRole<Found extends HTMLElement = HTMLElement>(
  role: string,
  options: RoleOptions = {},
): Found[] {
  return findByRole('queryAllByRole', role, options).map(({ element }) => element as Found);
}

/** The one element with this role, which may be inside a shadow root. */
export function getByRole<Found extends HTMLElement = HTMLElement>(
  role: string,
  options: RoleOptions = {},
): Found {
  const found = findByRole('getByRole', role, options);
  const wanted = `the role ${role}${options.name === undefined ? '' : ` and the name ${quote(options.name)}`}`;
  const others = (): Candidate[] => {
    const alike = roleCandidates(options, role);
    return alike.length ? alike : roleCandidates(options);
  };
  return only({ helper: 'getByRole', wanted }, found, others, options) as Found;
}
