import { ssrSuite } from '../support/ssr-suite.js';
import { STATES } from './accessibility-states.js';

/** A server has no user to act, and is sent only data. */
function suitsServer({ act, properties = {} }) {
  const isData = (value) =>
    typeof value !== 'function' && ![value].flat().some((each) => each instanceof File);
  return !act && Object.values(properties).every(isData);
}

for (const [tag, states] of Object.entries(STATES)) {
  const samples = Object.entries(states).filter(([, state]) => suitsServer(state));
  const { attributes, content } = Object.values(states)[0];
  ssrSuite(tag, Object.fromEntries([['plain', { attributes, content }], ...samples]));
}
