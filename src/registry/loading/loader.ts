import type { CreateViewModel } from '../definition/config.js';
import type { ComponentDefinition } from '../definition/definition.js';

/** Answers with null to leave the question to the next loader. */
type Answer<T> = (result: T | null) => void;

/** A step in finding components. Each method may answer later; one that returns a promise fails by rejecting. */
export interface ComponentLoader {
  getConfig?(name: string, callback: Answer<object>): unknown;
  loadComponent?(name: string, config: never, callback: Answer<ComponentDefinition>): unknown;
  loadTemplate?(name: string, templateConfig: never, callback: Answer<Node[]>): unknown;
  loadViewModel?(name: string, viewModelConfig: never, callback: Answer<CreateViewModel>): unknown;
  /** Goes on waiting for an answer when a method returns a value. */
  suppressLoaderExceptions?: boolean;
}
