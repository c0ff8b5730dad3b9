// A module may use the types of the global without importing it.
export interface Model {
  names: ko.ObservableArray<string>;
}
