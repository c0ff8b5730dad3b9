// What a control does to its nodes after a render, done to the text of its shadow root.
import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';
import { collectResultSync, type ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { CONTROL_ARIA, type ControlAria } from '../../../src/element/aria/server-aria.js';
import { cellsOf } from '../../../src/element/cell.js';
import { standIns, type NativeField } from '../../../src/element/form/native-field.js';
import { detached } from '../../../src/signals/context.js';
import { withControlAria } from './control-aria.js';
import { FieldStandIn } from './field-stand-in.js';

const fields = new WeakMap<object, FieldStandIn[]>();
const arias = new WeakMap<object, ControlAria>();

function createStandIn(host: Element, tag: string): NativeField {
  const field = new FieldStandIn(host, tag);
  fields.set(host, [...(fields.get(host) ?? []), field]);
  return field as unknown as NativeField;
}

/** The inline styles of the fields of `host`, as rules. */
function fieldStyles(host: object, nonce?: string): string {
  const rules = (fields.get(host) ?? [])
    .filter(({ declarations }) => declarations.size > 0)
    .map(({ id, declarations }) => `#${id}{${[...declarations].map((each) => each.join(':')).join(';')}}`)
    .join('');
  return rules && `<style${nonce ? ` nonce="${escapeHtml(nonce)}"` : ''}>${rules}</style>`;
}

/** Call this after the renderer has been readied for `KnockonElement`. */
export function readyControls(): void {
  const { prototype } = LitElementRenderer;
  const { connectedCallback, renderShadow } = prototype;
  standIns.create = createStandIn;

  prototype.connectedCallback = function (): void {
    const { element } = this;
    // A validated observable gives a control its message and required mark only while the link is live.
    const links = 'setModelError' in element ? [...(cellsOf(element)?.values() ?? [])] : [];
    try {
      for (const cell of links) cell.connect();
      connectedCallback.call(this);
      const aria = detached(() => (element as { [CONTROL_ARIA]?: ControlAria })[CONTROL_ARIA]);
      if (aria) arias.set(element, aria);
    } finally {
      for (const cell of links) cell.disconnect();
    }
  };

  prototype.renderShadow = function (info: RenderInfo & { nonce?: string }): ThunkedRenderResult | undefined {
    const { element } = this;
    const shadow = renderShadow.call(this, info);
    const aria = arias.get(element);
    if (!shadow || !aria) return shadow;
    return [
      (): string => withControlAria(collectResultSync(shadow), element, aria) + fieldStyles(element, info.nonce),
    ];
  };
}
