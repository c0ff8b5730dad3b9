// What `knockon generate` writes down of a library's tags.

export interface TagInfo {
  properties: string[];
  events: string[];
  /** What a plain `v-model` may stand for, and the events after which that may have changed. */
  model?: { properties: string[]; events: string[] };
  /** The attribute of each property, for an element that is not Knockon's and so converts text only there. */
  attributes?: Record<string, string>;
}

/** A tag whose cells take scoped slots. */
export interface ListInfo {
  hasColumns: boolean;
  /** The named slots that it has of its own. */
  slots: string[];
}

export interface Library {
  /** What a compiled template imports its helpers from, such as `acme-ui/vue`. */
  module: string;
  tags: Record<string, TagInfo>;
  lists: Record<string, ListInfo>;
}
