// Generated from custom-elements.json by `npm run manifest`.

/** By tag, what defines it. Each import is spelled out, so that bundlers give it a chunk. */
export const loaders: Record<string, () => Promise<unknown>> = {
  'like-widget': () => import('../../elements/like-widget/define.js'),
  'list-group': () => import('../../elements/list-group/define.js'),
  'loading-button': () => import('../../elements/loading-button/define.js'),
  'modal-dialog': () => import('../../elements/modal-dialog/define.js'),
  'text-input': () => import('../../elements/text-input/define.js'),
};
