// Runs in Node.
import { LISTS } from './served-lists.js';
import * as server from './ssr-server.js';
import '../../elements/data-table/define.js';
import '../../elements/infinite-scroll/define.js';
import '../../elements/list-group/define.js';

function sample(name, without) {
  const properties = Object.entries(LISTS[name].properties?.() ?? {}).filter(
    ([key]) => !without.includes(key),
  );
  return { ...LISTS[name], properties: Object.fromEntries(properties) };
}

export const asText = (name, without) => server.asText(sample(name, without));

export const asTemplate = (name, without) => server.asTemplate(sample(name, without));
