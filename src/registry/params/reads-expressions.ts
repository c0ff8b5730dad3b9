import { options } from '../../signals/options.js';
import type { ComponentConfig } from '../definition/config.js';

declare module '../../signals/options.js' {
  interface Options {
    /** Turns `attributeExpressions` on for each component whose name starts with this, or with one of these. */
    attributeExpressionsPrefix?: string | readonly string[];
  }
}

/** Whether the attributes of the component `name` are expressions. What its definition says comes first. */
export function readsExpressions(name: string, config: ComponentConfig | undefined): boolean {
  const prefixes = options.attributeExpressionsPrefix;
  return (
    config?.attributeExpressions ??
    (!!prefixes && [prefixes].flat().some((prefix) => name.startsWith(prefix.toLowerCase())))
  );
}
