// Generated from the manifest by `knockon generate`. Do not edit.
import { autoload } from '../runtime.js';

// Each import is spelled out, so that bundlers give it a chunk.
autoload({
  'checkbox-input': () => import('../../../elements/checkbox-input/define.js'),
  'combo-box': () => import('../../../elements/combo-box/define.js'),
  'data-table': () => import('../../../elements/data-table/define.js'),
  'date-input': () => import('../../../elements/date-input/define.js'),
  'drop-down': () => import('../../../elements/drop-down/define.js'),
  'file-drop': () => import('../../../elements/file-drop/define.js'),
  'infinite-scroll': () => import('../../../elements/infinite-scroll/define.js'),
  'like-widget': () => import('../../../elements/like-widget/define.js'),
  'list-group': () => import('../../../elements/list-group/define.js'),
  'loading-button': () => import('../../../elements/loading-button/define.js'),
  'masked-input': () => import('../../../elements/masked-input/define.js'),
  'modal-dialog': () => import('../../../elements/modal-dialog/define.js'),
  'number-input': () => import('../../../elements/number-input/define.js'),
  'progress-bar': () => import('../../../elements/progress-bar/define.js'),
  'radio-group': () => import('../../../elements/radio-group/define.js'),
  'range-input': () => import('../../../elements/range-input/define.js'),
  'select-input': () => import('../../../elements/select-input/define.js'),
  'switch-input': () => import('../../../elements/switch-input/define.js'),
  'tab-group': () => import('../../../elements/tab-group/define.js'),
  'tag-input': () => import('../../../elements/tag-input/define.js'),
  'text-input': () => import('../../../elements/text-input/define.js'),
  'toast-stack': () => import('../../../elements/toast-stack/define.js'),
  'tool-tip': () => import('../../../elements/tool-tip/define.js'),
});
