import { DEV_MODE } from '../../signals/dev-mode.js';
import { rewriteMessage } from '../../signals/error-names.js';
import { excerpt } from '../../signals/excerpt.js';
import { isRounded } from '../../signals/is-rounded.js';
import { warn } from '../../signals/warn.js';
import { LIVE } from '../core/context-keys.js';
import type { BindingContext } from '../core/context.js';
import { explain, quoteBinding } from '../core/fault-messages.js';
import { twoWayBindings, type Accessors } from '../core/handler.js';
import { handlerFor, hooks } from '../core/hooks.js';
import { compact } from '../expressions/compact.js';
import { compile, splitBindings, type Expression } from '../expressions/index.js';

/** The name under which handlers, Knockout's plugins among them, find the writers of plain properties. */
export const WRITERS = '_ko_property_writers';

export interface ParsedBinding {
  key: string;
  expression: Expression;
  /** Where the expression begins in the text. */
  offset: number;
}

/** A string, or a long integer outside one. */
const STRING_OR_INTEGER = /(["'`])(?:\\[^]|[^\\])*?\1|(?<![\w$.])\d{16,}(?![\w.])/g;

/** A binding is JavaScript, which rounds a 64-bit id that a server has written in it. */
function warnOfRounding(text: string, node: Node | undefined): void {
  if (!/\d{16}/.test(text)) return;
  for (const digits of text.match(STRING_OR_INTEGER)?.filter(isRounded) ?? []) {
    const tag = (node as Partial<Element> | undefined)?.localName ?? 'ko';
    warn(tag, `${excerpt(digits)} in a binding is rounded to ${Number(digits)}; put it in quotes.`);
  }
}

/** The source that Knockout's accessor for a binding has, down to its spaces. */
export function accessorText({ expression }: ParsedBinding): string {
  return `function(){return ${compact(expression.source)} }`;
}

/** The text of a `data-bind` or `params` attribute, ready to be evaluated. */
export class ParsedBindings {
  readonly entries: ParsedBinding[] = [];
  readonly #writable: [name: string, expression: Expression][] = [];

  /** Params are not bindings: no handler rewrites them, and none writes back. */
  constructor(text: string, isParams: boolean, node?: Node) {
    let offset = 0;
    const rewrite = hooks.replaced?.rewriteBindings;
    const isFinal = isParams || !!rewrite;
    const add = (key: string, written: string | undefined): void => {
      let source: unknown = written;
      const handler = isFinal ? undefined : handlerFor(key);
      if (handler?.preprocess) {
        const shown = written && (hooks.valueToPreprocess?.(written) ?? written);
        const returned = handler.preprocess(shown, key, add);
        if (!returned) return;
        // Positions in errors stay true where the hook has changed nothing.
        if (returned !== shown) source = returned;
      }
      const expression = compile(hooks.valueToCompile?.(String(source), node) ?? String(source));
      const alias = !isFinal && Object.hasOwn(twoWayBindings, key) && twoWayBindings[key];
      if (alias && expression.assign) this.#writable.push([alias === true ? key : alias, expression]);
      this.entries.push({ key, expression, offset });
    };
    try {
      for (const pair of splitBindings(rewrite?.(text, isParams) ?? text)) {
        offset = pair.offset;
        add(pair.key, pair.value);
      }
    } catch (error) {
      if (error instanceof Error) {
        const { position = 0 } = error as { position?: number };
        rewriteMessage(
          error,
          `Unable to parse bindings.\nBindings value: ${quoteBinding(text, offset + position)}\nMessage: ${error.message}`,
        );
      }
      throw explain(error, text, node, offset);
    }
    if (DEV_MODE) warnOfRounding(text, node);
  }

  find(key: string): ParsedBinding | undefined {
    return this.entries.findLast((entry) => entry.key === key);
  }

  /** Has each of `accessors` give its source from `toString`, where plugins read the text of a binding. */
  showSources(accessors: Accessors): void {
    for (const entry of this.entries) {
      if (Object.hasOwn(accessors, entry.key))
        accessors[entry.key].toString = (): string => accessorText(entry);
    }
  }

  accessors(context: BindingContext, node: Node | undefined): Accessors {
    const accessors: Accessors = {};
    for (const { key, expression } of this.entries) {
      if (key === '__proto__') continue;
      accessors[key] = (): unknown => {
        context[LIVE]?.();
        return expression.evaluate(context, node);
      };
    }
    if (this.#writable.length) {
      accessors[WRITERS] = (): unknown =>
        Object.fromEntries(
          this.#writable.map(([name, { assign }]) => [
            name,
            (value: unknown) => assign?.(context, node, value),
          ]),
        );
    }
    return accessors;
  }
}

export function evaluateAll(accessors: Accessors): Record<string, unknown> {
  return Object.fromEntries(Object.entries(accessors).map(([key, accessor]) => [key, accessor()]));
}
