export { dirtyFlag, type DirtyFlag } from '../model/editing/dirty-flag.js';
export { draft, type Draft, type DraftControls } from '../model/editing/draft.js';
export { snapshot, type RestoreOptions, type Snapshot } from '../model/editing/snapshot.js';
