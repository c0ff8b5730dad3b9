/**
 * Reads a member that the browser gives a node. A form's fields hide the form's members of the same name, so
 * `form.children` may be an input. Use this for any node that could be a form.
 */
export function builtIn<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
): Target[Key] {
  const prototype = Object.getPrototypeOf(target) as Target;
  const member = Reflect.get(prototype, key, target);
  return typeof member === 'function' ? (member.bind(target) as Target[Key]) : member;
}

/** Unlike `instanceof`, this also knows the elements of another window. */
export function isElement(target: EventTarget | null | undefined): target is HTMLElement {
  return !!target && builtIn(target as Node, 'nodeType') === Node.ELEMENT_NODE;
}

/** Whether `target` is an element that matches `selector`. It may be a form, or belong to another window. */
export function matches(target: EventTarget | null | undefined, selector: string): boolean {
  return isElement(target) && builtIn(target, 'matches')(selector);
}
