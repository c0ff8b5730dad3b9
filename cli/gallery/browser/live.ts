// Only in a gallery that is being served: follows the library's edits, and shows what its code throws.
const POLL_MS = 1000;

const version = document.querySelector<HTMLMetaElement>('meta[name=gallery-version]')?.content;

/** It polls, because a browser has only six connections to a server, and a stream for each tab would use them up. */
async function reloadIfStale(): Promise<void> {
  // The server may have been stopped, and may be started again.
  const response = document.hidden ? undefined : await fetch('/gallery/version').catch(() => undefined);
  if (response?.ok && (await response.text()) !== version) location.reload();
  else setTimeout(reloadIfStale, POLL_MS);
}

const notice = Object.assign(document.createElement('pre'), { className: 'gallery-notice', role: 'alert' });

function showFault(fault: unknown): void {
  notice.textContent = `A script on this page has failed. The console has more.\n${String(fault)}`;
  document.querySelector('.gallery-intro')?.append(notice);
}

addEventListener('error', ({ error }) => error && showFault(error));
addEventListener('unhandledrejection', ({ reason }) => showFault(reason));
setTimeout(reloadIfStale, POLL_MS);
