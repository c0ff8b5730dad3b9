import { spellsFalse } from '../../src/element/prop-type.js';

/** A panel, and what its tab shows. */
export interface Tab {
  panel: HTMLElement;
  /** The child that is the tab, in place of one drawn from `label`. */
  header?: HTMLElement;
  label: string;
  value: unknown;
  disabled: boolean;
}

/** The attributes of children that `readTabs` reads. */
export const TAB_ATTRIBUTES = [
  'label',
  'data-label',
  'value',
  'data-value',
  'name',
  'panel',
  'id',
  'slot',
  'disabled',
  'hidden',
];

function valueOf(element: HTMLElement): unknown {
  if (Object.hasOwn(element, 'value')) return Reflect.get(element, 'value');
  return (
    element.getAttribute('panel') ??
    element.getAttribute('value') ??
    element.getAttribute('data-value') ??
    element.getAttribute('name') ??
    undefined
  );
}

function labelOf(panel: HTMLElement): string | undefined {
  return panel.getAttribute('label') ?? panel.getAttribute('data-label') ?? undefined;
}

/** A server's template may write `disabled="False"`. The browser would still disable a native control for that. */
function isDisabled(element?: HTMLElement): boolean {
  const text = element?.getAttribute('disabled');
  return text != null && (!spellsFalse(text) || !!element?.matches(':disabled'));
}

/** What a child matches if it can be a panel or a header. */
export const CHILD = ':not(template, script, style)';

export function childrenOf(host: Element): HTMLElement[] {
  return [...host.querySelectorAll<HTMLElement>(`:scope > ${CHILD}`)];
}

/** Pairs each header with the panel that it names, and the rest with the unlabelled panels in order. */
export function readTabs(host: Element): Tab[] {
  const children = childrenOf(host);
  const panels = children.filter((child) => child.slot !== 'tab');
  const headers = new Map<HTMLElement, HTMLElement>();
  const unpaired: HTMLElement[] = [];
  for (const header of children.filter((child) => child.slot === 'tab')) {
    const name = valueOf(header);
    const panel = panels.find((each) => name !== undefined && (valueOf(each) ?? each.id) === name);
    if (panel) headers.set(panel, header);
    else unpaired.push(header);
  }

  return panels.flatMap((panel) => {
    const given = labelOf(panel);
    const header = headers.get(panel) ?? (given === undefined ? unpaired.shift() : undefined);
    const label = given ?? header?.textContent?.trim();
    if (label === undefined || panel.hasAttribute('hidden') || header?.hasAttribute('hidden')) return [];
    const value = valueOf(panel) ?? (header && valueOf(header)) ?? (panel.id || label);
    const disabled = isDisabled(panel) || isDisabled(header);
    return [{ panel, header, label, value, disabled }];
  });
}

/** Whether a tab has this value. An attribute can only give text, which matches the number or boolean it spells. */
export function hasValue(tab: Tab, value: unknown): boolean {
  const hasTextForm = typeof value === 'number' || typeof value === 'boolean';
  return tab.value === value || (hasTextForm && tab.value === String(value));
}
