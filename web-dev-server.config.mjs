import { fileService } from './scripts/serve/file-service/service.mjs';
import { scriptText } from './scripts/serve/script-text.mjs';
import { serveSource } from './scripts/serve/source.mjs';

/** A redirect, not a rewrite, so that the demo's relative URLs resolve. */
function redirectToDemo(context, next) {
  return ['/', '/demo'].includes(context.path) ? context.redirect('/demo/') : next();
}

export default {
  ...serveSource(),
  middleware: [redirectToDemo, fileService, scriptText],
  // Live reload works through an inline script, which the demo's Content-Security-Policy would block.
  injectWebSocket: false,
};
