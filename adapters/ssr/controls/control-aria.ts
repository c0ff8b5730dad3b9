// Writes on a control, in the text of its shadow root, the ARIA that `passAria` will give it in a browser.
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { STATES } from '../../../src/element/aria/host-aria.js';
import {
  HOST_DESCRIPTION,
  PASSED_BY_SERVER,
  type ControlAria,
} from '../../../src/element/aria/server-aria.js';
import { outerLabels, referredTo, textOf } from './outer-text.js';
import { findAll, shownText } from './shadow-tree.js';

type Attributes = Record<string, string | null | undefined>;

/** An id does not cross a shadow boundary, so what names the host from outside is passed on as text. */
function nameOf(host: Element, aria: ControlAria, shadow: Tree.ParentNode): Attributes {
  const { target, label, fallbackName, labelable } = aria;
  const given = host.getAttribute('aria-label')?.trim();
  const referred = referredTo(host, 'aria-labelledby');
  const outer = textOf(referred.length || given || !labelable ? referred : outerLabels(host), host);
  const [own] = findAll(shadow, 'id', label);
  const ownText = (): string => (own ? shownText(own, host) : '');
  if (outer) return { 'aria-label': labelable ? `${outer} ${ownText()}`.trim() : outer };
  if (given) return { 'aria-label': given };
  // WebKit joins all the `<label>` elements of a control, whatever `aria-labelledby` says, unless it has text.
  const hasOtherLabel = findAll(shadow, 'for', target).some((each) => each !== own);
  return { 'aria-label': (hasOtherLabel && ownText()) || fallbackName, 'aria-labelledby': label };
}

function attributesOf(host: Element, aria: ControlAria, shadow: Tree.ParentNode): Attributes {
  const attributes = nameOf(host, aria, shadow);
  for (const name of STATES)
    attributes[name] = aria.states?.[name] ?? (host.getAttribute(name) || aria.defaults?.[name]);
  attributes['aria-describedby'] = aria.description?.join(' ');
  return attributes;
}

/** Returns `shadow` with the ARIA on its control. What the template has given the control is left as it is. */
export function withControlAria(shadow: string, host: Element, aria: ControlAria): string {
  const tree = parseFragment(shadow, { sourceCodeLocationInfo: true });
  const [control] = findAll(tree, 'id', aria.target);
  if (!control?.sourceCodeLocation) return shadow;
  const outer = textOf(referredTo(host, 'aria-describedby'), host);
  const description = [...(aria.description ?? []), ...(outer ? [HOST_DESCRIPTION] : [])];
  const added = Object.entries(attributesOf(host, { ...aria, description }, tree)).filter(
    (entry): entry is [string, string] => !!entry[1] && !control.attrs.some(({ name }) => name === entry[0]),
  );
  if (added.length === 0) return shadow;
  added.push([PASSED_BY_SERVER, added.map(([name]) => name).join(' ')]);

  const position = control.sourceCodeLocation.startOffset + `<${control.tagName}`.length;
  const written = added.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
  const note = outer && `<span id="${HOST_DESCRIPTION}" hidden>${escapeHtml(outer)}</span>`;
  return shadow.slice(0, position) + written + shadow.slice(position) + note;
}
