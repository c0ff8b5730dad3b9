import { completeEnvironment } from './environment/index.js';

export { click } from './click.js';
export { fill, type FillValue } from './fill/fill.js';
export { getByLabel, getByRole, queryAllByRole, type FindOptions, type RoleOptions } from './find.js';
export { settled } from './settled.js';

completeEnvironment();
