import { directive, type DirectiveResult, type Part } from 'lit/directive.js';
import { FollowingDirective, readOnce } from './following.js';

class WatchDirective extends FollowingDirective {
  /** A server calls only this, and follows nothing. */
  render(source: unknown): unknown {
    return readOnce(source);
  }

  override update(_part: Part, [source]: [unknown]): unknown {
    return this.follow(source);
  }

  protected changed(value: unknown): void {
    this.setValue(value);
  }
}

/**
 * Keeps one part of a template up to date without rendering the rest. It takes an observable, a function that
 * reads observables, or a plain value.
 */
export const watch: (source: unknown) => DirectiveResult = /* @__PURE__ */ directive(WatchDirective);
