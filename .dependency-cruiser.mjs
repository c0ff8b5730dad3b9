// Imports run down these lists: a folder may import from those after it, and never from those before it.
// Folders in one inner array stand side by side, and may import from each other.

const LAYERS = [
  'cli',
  'adapters',
  'elements',
  'src/entries',
  'src/ko',
  'src/registry',
  'src/bindings',
  'src/element',
  'src/model',
  'src/signals',
];

const REGISTRY = [['lifecycle', 'markup'], 'view', ['params', 'tags', 'loading'], 'definition'];

const BINDINGS = [
  ['validation', 'handlers'],
  'templating',
  'lists',
  'apply',
  'parsing',
  ['dom', 'expressions'],
  'core',
];

const anyOf = (folders, parent = '') => `^${parent}(${folders.flat().join('|')})/`;

/** One rule for each level but the first, which refuses imports from the levels above it. */
function downwards(levels, parent = '') {
  return levels.slice(1).map((level, index) => ({
    name: `${parent}${level}: imports run down`,
    from: { path: anyOf([level], parent) },
    to: { path: anyOf(levels.slice(0, index + 1), parent) },
  }));
}

/** The grammar is recursive, and so are the files that compile it. The graph's nodes refer to each other. */
const MAY_BE_CIRCULAR =
  '^src/(bindings/expressions/|signals/(context|graph|observer|scope|source|subscription)\\.ts$)';

/** What the registry uses of the bindings' folders: the state and disposal of nodes, and nothing that binds one. */
const SHARED_WITH_REGISTRY = [
  'dom/',
  'core/(?!context\\.)',
  'apply/(completion|properties)\\.',
  'templating/authored\\.',
];

/** The one file of the elements that fetches the binding engine, for a list with a `<template>` child. */
const FETCHES_THE_ENGINE = '^elements/shared/lists/item-templates\\.ts$';

const RULES = [
  ...downwards(LAYERS),
  ...downwards(REGISTRY, 'src/registry/'),
  ...downwards(BINDINGS, 'src/bindings/'),
  {
    name: 'no circles',
    from: {},
    to: { circular: true, via: { pathNot: MAY_BE_CIRCULAR } },
  },
  {
    name: 'the elements need neither the bindings nor the registry',
    from: { path: '^elements/', pathNot: FETCHES_THE_ENGINE },
    to: { path: '^src/(entries|ko|registry|bindings)/' },
  },
  {
    name: 'a list reaches the binding engine only by import()',
    from: { path: FETCHES_THE_ENGINE },
    to: { path: '^src/(entries|ko|registry|bindings)/', dynamic: false },
  },
  {
    name: 'the registry reaches the binding engine only through markup/',
    from: { path: '^src/registry/', pathNot: '^src/registry/markup/' },
    to: {
      path: '^src/bindings/',
      pathNot: `^src/bindings/(${SHARED_WITH_REGISTRY.join('|')})`,
      dependencyTypesNot: ['type-only'],
    },
  },
  {
    name: 'shared code knows no element',
    from: { path: '^elements/shared/' },
    to: { path: '^elements/', pathNot: '^elements/shared/' },
  },
  {
    name: 'the bindings, models and signals work without Lit',
    from: { path: '^src/(bindings|model|signals)/' },
    to: { path: '^(src/element/|node_modules/@?lit\\b)' },
  },
  {
    name: "the package's own name leads to its build: use a relative path",
    from: {},
    to: { path: '^(dist/|knockon(/|$))' },
  },
];

export default {
  forbidden: RULES.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: '^(node_modules|dist)/' },
    exclude: { path: ['\\.test\\.ts$', '^cli/template/', '^adapters/commonjs/.*\\.d\\.cts$'] },
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
