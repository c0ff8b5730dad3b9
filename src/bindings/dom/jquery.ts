/** The part of jQuery that bindings use when the page has it. */
export interface JQueryStatic {
  (target: unknown): {
    on(type: string, handler: (event: never, ...extra: unknown[]) => unknown): void;
    off(type: string, handler: (event: never, ...extra: unknown[]) => unknown): void;
    trigger(type: string): void;
    html?(markup: string): void;
    css?(name: string, value: unknown): void;
  };
  cleanData?(nodes: Node[]): void;
}

export function pageJQuery(): JQueryStatic | undefined {
  return (globalThis as { jQuery?: JQueryStatic }).jQuery;
}
