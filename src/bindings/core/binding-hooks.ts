/** Where the bindings of `knockon/ko` follow Knockout, and those of `knockon` do something simpler or quicker. */
export interface BindingHooks {
  /** Puts markup into an empty element through the page's jQuery. It returns false if there is none. */
  setHtmlWithJQuery(element: Element, markup: string): boolean;
  /** Sets a style through the page's jQuery. It returns false if there is none. */
  setStyleWithJQuery(element: Element, name: string, value: unknown): boolean;
  /** The part of a binding's value that is to be compiled. */
  valueToCompile(value: string, node: Node | undefined): string;
  /** A binding's value as a `preprocess` hook is to see it. */
  valueToPreprocess(value: string): string;
  /** Whether a built-in binding that is a form of another, as `disable` is of `enable`, calls that one's handler. */
  sharesHandlers: boolean;
}
