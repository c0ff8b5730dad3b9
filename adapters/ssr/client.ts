// Importing this makes every element hydrate the shadow root that a server wrote for it.
import { hydration } from '../../src/element/hydration/server-root.js';
import { hydrateNextRender } from './hydrate.js';

hydration.prepare = hydrateNextRender;
