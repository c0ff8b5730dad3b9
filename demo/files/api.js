// The REST service is in scripts/serve/file-service/service.mjs.

/** Something other than the service answered, as a host of static files does. */
export class NoService extends Error {}

export const urlOf = (name = '') => `api/${encodeURIComponent(name)}`;

/** Uses XMLHttpRequest, because `fetch` does not report an upload's progress. */
function request(method, name, { body, signal, progress, type = 'json' } = {}) {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, urlOf(name));
    xhr.responseType = type;
    xhr.upload.onprogress = ({ loaded, total }) => progress?.(loaded, total);
    xhr.onerror = () => reject(new Error('The server could not be reached.'));
    xhr.onabort = () => reject(signal?.reason ?? new Error('The request was canceled.'));
    xhr.onload = () => {
      if (!xhr.getResponseHeader('File-Service')) reject(new NoService('The file service did not answer.'));
      else if (xhr.status < 400) resolve(xhr.response);
      else reject(new Error(xhr.response?.message ?? `The server answered ${xhr.status}.`));
    };
    signal?.addEventListener('abort', () => xhr.abort());
    xhr.send(body);
  });
}

export const list = (signal) => request('GET', '', { signal });
export const read = (name, signal) => request('GET', name, { signal, type: 'text' });
export const upload = (file, options) => request('PUT', file.name, { body: file, ...options });
export const rename = (name, to) => request('PATCH', name, { body: JSON.stringify({ name: to }) });
export const remove = (name) => request('DELETE', name);
