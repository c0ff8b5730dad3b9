export { freePort, LOOPBACK, loopbackOnlyPlugin } from '../../cli/test/browser/loopback.mjs';
