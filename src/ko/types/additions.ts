// What Knockon adds to Knockout's namespace. These have the types that they have in `knockon`.
import type ko from '../namespace.js';

export declare let batch: typeof ko.batch;
export declare let bindingTemplate: typeof ko.bindingTemplate;
export declare let dirtyFlag: typeof ko.dirtyFlag;
export declare let draft: typeof ko.draft;
export declare let effect: typeof ko.effect;
export declare let onDispose: typeof ko.onDispose;
export declare let resource: typeof ko.resource;
export declare let scope: typeof ko.scope;
export declare let snapshot: typeof ko.snapshot;
export declare let types: typeof ko.types;
export declare let unscoped: typeof ko.unscoped;
export declare let whenReady: typeof ko.whenReady;
