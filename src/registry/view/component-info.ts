import { convert, declare, Refusal } from '../../element/declaration.js';
import { withShapes } from '../../element/shape.js';
import { describe } from '../../signals/describe.js';
import { warn } from '../../signals/warn.js';
import type { ComponentInfo } from '../definition/config.js';
import type { Features } from '../definition/features.js';

export function createInfo(element: Node, templateNodes: Node[]): ComponentInfo {
  return {
    element: element as HTMLElement,
    templateNodes,
    emit(name, detail, init) {
      const { CustomEvent } = element.ownerDocument?.defaultView ?? globalThis;
      return element.dispatchEvent(
        new CustomEvent(name, { bubbles: true, composed: true, cancelable: true, ...init, detail }),
      );
    },
  };
}

/** Makes `info.emit` warn of an event that is not as `emits` declares it. The event is fired all the same. */
export function checkEmits(name: string, info: ComponentInfo, emits: NonNullable<Features['emits']>): void {
  const { emit } = info;
  info.emit = (event, detail, init) => {
    if (!Object.hasOwn(emits, event))
      warn(
        name,
        `emits "${event}", which it does not declare; expected one of ${Object.keys(emits).join(', ')}.`,
      );
    else if (emits[event] && detail != null) {
      const declaration = declare(event, withShapes(emits[event]));
      const converted = convert(declaration, detail);
      if (converted !== detail) {
        const expected = converted instanceof Refusal ? converted.expected : declaration.type?.expected;
        warn(
          name,
          `emits "${event}" with the wrong detail: expected ${expected}`,
          `, but it is ${describe(detail)}.`,
        );
      }
    }
    return emit(event, detail, init);
  };
}
