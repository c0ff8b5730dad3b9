import { binding } from '../../bindings/apply-bindings.js';
import { isAbandoned } from '../../bindings/apply/node-effect.js';
import { BindingContext, derive } from '../../bindings/core/context.js';
import { nestTemplate } from '../../bindings/core/nesting.js';
import { domData, ownByNode } from '../../bindings/dom/node-state.js';
import { Row } from '../../bindings/lists/row.js';
import {
  afterRender,
  rendererFor,
  replaceContent,
  replaceNodes,
  resolveName,
  type TemplateName,
  type TemplateOptions,
} from '../../bindings/templating/render.js';
import { LIST_VIEW, TemplateView } from '../../bindings/templating/template-view.js';
import { isObservable, unwrap } from '../../signals/checks.js';
import { computed } from '../../signals/computed.js';
import type { Disposable } from '../../signals/scope.js';
import type { Computed } from '../../signals/types.js';
import { engineFor } from './engine-renderer.js';
import { memoization } from './memoization.js';

type RenderMode = 'replaceChildren' | 'replaceNode' | 'ignoreTargetNode';

/** A root context whose data is a dependency of the caller, so that new data means a new render. */
function contextFor(data: unknown): BindingContext {
  if (data instanceof BindingContext) return data;
  const raw = typeof data === 'function' && !isObservable(data) ? data() : data;
  return derive(undefined, (context) => Object.assign(context, { $rawData: raw, $data: unwrap(raw) }), true);
}

function renderInto(
  name: TemplateName,
  data: unknown,
  options: TemplateOptions,
  targets: Node[],
  mode: RenderMode,
): Computed<void> {
  // With `replaceNode`, the target is whatever was rendered last.
  const rendered = new Row(data, 0);
  const anchor = (mode === 'replaceNode' ? targets[0]?.parentNode : targets[0]) ?? undefined;
  if (!anchor && mode !== 'ignoreTargetNode')
    throw new Error('renderTemplate: the target is missing, or has no parent to replace it in.');
  const current = (): Node[] => (anchor && rendered.nodes.length ? rendered.nodesIn(anchor) : targets);
  let wasConnected = false;

  const render = (): void => {
    const context = contextFor(data);
    const output = rendererFor(options)(
      resolveName(name, context.$data, context),
      context,
      options,
      anchor ?? document,
    );
    wasConnected ||= !!anchor?.isConnected;
    binding(() => {
      if (mode === 'replaceChildren')
        nestTemplate(name, () => replaceContent(targets[0], output, context, options));
      else if (mode === 'replaceNode') {
        replaceNodes(current(), (parent, before) => {
          const nodes = output(parent, before);
          // Empty output still has to keep its place for the next render.
          rendered.nodes = nodes.length ? [...nodes] : [parent.insertBefore(new Text(), before)];
          afterRender(nodes, context, options);
          return nodes;
        });
      } else if (mode !== 'ignoreTargetNode') throw new Error(`Unknown renderMode: ${mode}`);
    });
  };
  const disposeWhen = (): boolean => !!anchor && (!current().length || (wasConnected && isAbandoned(anchor)));
  const result = computed(render, undefined, { disposeWhen });
  return anchor && result.isActive() ? ownByNode(anchor, result) : result;
}

/** Returns the markup of a placeholder, which becomes the template once an engine has put it among its nodes. */
export function renderTemplate(name: TemplateName, data?: unknown, options?: TemplateOptions | null): string;
/** Renders a template at `target`, and again when its name, its data or what its engine read changes. */
export function renderTemplate(
  name: TemplateName,
  data: unknown,
  options: TemplateOptions | null | undefined,
  target: Node | ArrayLike<Node>,
  mode?: RenderMode,
): Computed<void>;
export function renderTemplate(
  name: TemplateName,
  data?: unknown,
  given?: TemplateOptions | null,
  target?: Node | ArrayLike<Node>,
  mode?: RenderMode,
): string | Computed<void> {
  const options = given ?? {};
  // With no engine, this fails now and not when the placeholder is filled.
  engineFor(options);
  if (!target)
    return memoization.memoize((comment: Node) => renderInto(name, data, options, [comment], 'replaceNode'));
  return renderInto(
    name,
    data,
    options,
    'nodeType' in target ? [target] : Array.from(target),
    mode || 'replaceChildren',
  );
}

/** Renders a template into `container` for each item, and follows the array until the result is disposed. */
export function renderTemplateForEach(
  name: TemplateName,
  items: unknown,
  options: TemplateOptions,
  container: Node,
  context: BindingContext,
): Disposable {
  const view = domData.get<TemplateView>(container, LIST_VIEW) ?? new TemplateView(container);
  domData.set(container, LIST_VIEW, view);
  binding(() => view.showList(name, items, context, options));
  return { dispose: () => view.dispose() };
}
