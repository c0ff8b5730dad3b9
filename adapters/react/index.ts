// This file has no `'use client'`: a bundler keeps all the exports of such a module. Each module below it has its own.
export { createComponent, type ComponentOptions } from './create-component.js';
export * from './generated/index.js';
export { KnockonProvider } from './provider.js';
export { useObservable } from './use-observable.js';
