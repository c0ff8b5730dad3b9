/** What a component is given. */
export type Params = Record<string, unknown>;
