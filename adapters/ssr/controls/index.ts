// What a control does to its nodes after a render, done to the text of its shadow root.
import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';
import { collectResultSync, type ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { CONTROL_ARIA, type ControlAria } from '../../../src/element/aria/server-aria.js';
import { cellsOf } from '../../../src/element/cell.js';
import { standIns, type NativeField } from '../../../src/element/form/native-field.js';
import { detached } from '../../../src/signals/context.js';
import { withControlAria } from './control-aria.js';
import { FieldStandIn } from './field-stand-in.js';

const arias = new WeakMap<object, ControlAria>();

/** Call this after the renderer has been readied for `KnockonElement`. */
export function readyControls(): void {
  const { prototype } = LitElementRenderer;
  const { connectedCallback, renderShadow } = prototype;
  standIns.create = (host, tag) => new FieldStandIn(host, tag) as unknown as NativeField;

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

  prototype.renderShadow = function (info: RenderInfo): ThunkedRenderResult | undefined {
    const { element } = this;
    const shadow = renderShadow.call(this, info);
    const aria = arias.get(element);
    if (!shadow || !aria) return shadow;
    return [(): string => withControlAria(collectResultSync(shadow), element, aria)];
  };
}
