import { DISPOSED, WATCHING } from './flags.js';
import { Observer } from './observer.js';

/** Reports changes to what was read under `observe`, and leaves it to its user when to read again. */
export class Tracker extends Observer {
  declare private readonly onChange: () => void;

  constructor(onChange: () => void) {
    super(WATCHING);
    this.onChange = onChange;
  }

  override changed(): void {
    if (this.flags & DISPOSED) return;
    try {
      this.onChange();
    } finally {
      this.acknowledge();
    }
  }
}
