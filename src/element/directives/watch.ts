import { directive, type DirectiveResult } from 'lit/directive.js';
import { FollowingDirective } from './following.js';

class WatchDirective extends FollowingDirective {
  render(source: unknown): unknown {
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
