// Writes on a control, in the text of its shadow root, the ARIA that `passAria` will give it in a browser.
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { STATES } from '../../../src/element/aria/host-aria.js';
import { PASSED_BY_SERVER, type ControlAria } from '../../../src/element/aria/server-aria.js';
import { outerLabels, referredTo, textOf } from './outer-text.js';

type Attributes = Record<string, string | null | undefined>;

function find(parent: Tree.ParentNode, id: string): Tree.Element | undefined {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    const found = node.attrs.some(({ name, value }) => name === 'id' && value === id) ? node : find(node, id);
    if (found) return found;
  }
  return undefined;
}

/** An id does not cross a shadow boundary, so what names the host from outside is passed on as text. */
function nameOf(host: Element, { target, label, fallbackName, labelable }: ControlAria): Attributes {
  const given = host.getAttribute('aria-label')?.trim();
  const referred = referredTo(host, 'aria-labelledby');
  const outer = textOf(referred.length || given || !labelable ? referred : outerLabels(host), host);
  if (!outer) return { 'aria-label': given || fallbackName, 'aria-labelledby': given ? undefined : label };
  // A control that points at itself is named by its `aria-label`, to which its own label is added.
  return { 'aria-label': outer, 'aria-labelledby': label && labelable ? `${target} ${label}` : undefined };
}

function attributesOf(host: Element, aria: ControlAria): Attributes {
  const attributes = nameOf(host, aria);
  for (const name of STATES)
    attributes[name] = aria.states?.[name] ?? (host.getAttribute(name) || aria.defaults?.[name]);
  attributes['aria-describedby'] = aria.description?.join(' ');
  return attributes;
}

/** The id of the hidden copy of the host's description. `passAria` keeps such a copy under the same id. */
const NOTE = 'host-description';

/** Returns `shadow` with the ARIA on its control. What the template has given the control is left as it is. */
export function withControlAria(shadow: string, host: Element, aria: ControlAria): string {
  const control = find(parseFragment(shadow, { sourceCodeLocationInfo: true }), aria.target);
  if (!control?.sourceCodeLocation) return shadow;
  const outer = textOf(referredTo(host, 'aria-describedby'), host);
  const description = [...(aria.description ?? []), ...(outer ? [NOTE] : [])];
  const added = Object.entries(attributesOf(host, { ...aria, description })).filter(
    (entry): entry is [string, string] => !!entry[1] && !control.attrs.some(({ name }) => name === entry[0]),
  );
  if (added.length === 0) return shadow;
  added.push([PASSED_BY_SERVER, added.map(([name]) => name).join(' ')]);

  const position = control.sourceCodeLocation.startOffset + `<${control.tagName}`.length;
  const written = added.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
  const note = outer && `<span id="${NOTE}" hidden>${escapeHtml(outer)}</span>`;
  return shadow.slice(0, position) + written + shadow.slice(position) + note;
}
