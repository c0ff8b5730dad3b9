// A page with no bundler has only the production scripts, so they give this warning too.
import { watchForKnockout } from '../../src/element/knockout-clash.js';
import { watchShipped } from '../../src/element/shipped.js';

watchShipped(watchForKnockout);
