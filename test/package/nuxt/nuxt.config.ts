import { compilerOptions } from 'knockon/vue';

export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  css: ['knockon/theme.css'],
  vue: { compilerOptions },
  nitro: { moduleSideEffects: ['knockon/'] },
  // A production build then says what has not matched.
  debug: { hydration: true },
});
