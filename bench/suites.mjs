// A suite is a folder with one module for each library. A target is the most that `of` may take as a multiple of
// the best of `to`, as the geometric mean over the tasks, or for each task if it says `each`.

export const SUITES = {
  signals: {
    libraries: ['alien-signals', 'preact', 'knockout', 'knockon'],
    rounds: 21,
    measures: { script: [{ of: 'knockon', to: ['alien-signals'], most: 1.25 }] },
  },
  rows: {
    libraries: ['dom', 'lit', 'knockout', 'knockon-bind', 'knockon-each'],
    rounds: 21,
    measures: {
      script: [{ of: 'knockon-bind', to: ['knockout'], most: 1 / 3 }],
      layout: [
        { of: 'knockon-bind', to: ['lit'], most: 1 },
        { of: 'knockon-each', to: ['lit'], most: 1 },
      ],
    },
  },
  elements: {
    libraries: ['lit', 'web-awesome', 'material', 'knockon'],
    rounds: 41,
    measures: { layout: [{ of: 'knockon', to: ['web-awesome', 'material'], most: 0.6, each: true }] },
  },
  components: {
    libraries: ['knockout', 'knockon'],
    rounds: 61,
    measures: { script: [{ of: 'knockon', to: ['knockout'], most: 1 }] },
  },
  memory: {
    libraries: ['knockout', 'lit', 'knockon'],
    rounds: 3,
    measures: { heap: [{ of: 'knockon', to: ['knockout'], most: 0.5, each: true }] },
  },
  growth: { libraries: ['knockon'], rounds: 3, measures: { script: [], heap: [] } },
};
