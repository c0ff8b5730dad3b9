// Vue's modules are meant for a bundler, which would define these.
Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
});
globalThis.process ??= { env: { NODE_ENV: 'development' } };
