// Importing this makes every element hydrate the shadow root that a server wrote for it.
import { LitElement } from 'lit';
import { onServer } from '../../src/element/hydration/on-server.js';
import { hydration } from '../../src/element/hydration/server-root.js';
import { waitForParser } from './early-tags.js';
import { hydrateNextRender } from './hydrate.js';
import { hydratePlainElements } from './plain-elements.js';

// A framework runs the same modules on its server.
if (!onServer(LitElement.prototype)) {
  hydration.prepare = hydrateNextRender;
  hydratePlainElements();
  waitForParser();
}
