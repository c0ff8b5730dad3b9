import ko from 'knockout';
import { useObservable } from 'knockon/react';
import { observable, observableArray, pureComputed } from 'knockon/signals';
import { useLayoutEffect } from 'react';

const count = observable(1);
const user = observable({ name: 'old' });
const sameUser = pureComputed(() => user());
const users = observableArray([{ name: 'old' }]);
const legacy = ko.observable({ name: 'old' });

/** A child's layout effect comes after its parent's render, and before the parent subscribes. */
function Changer() {
  useLayoutEffect(() => {
    count(2);
    for (const each of [user(), users()[0], legacy()]) each.name = 'new';
    user.valueHasMutated();
    users.valueHasMutated();
    legacy.valueHasMutated?.();
  }, []);
  return null;
}

/** Each has a component of its own, so that no render for the sake of one shows another. */
function Shown({ useText }: { useText: () => string | number }) {
  return <li>{useText()}</li>;
}

export function Observed() {
  return (
    <ul>
      <Shown useText={() => useObservable(count)} />
      <Shown useText={() => useObservable(user).name} />
      <Shown useText={() => useObservable(sameUser).name} />
      <Shown useText={() => useObservable(users)[0].name} />
      <Shown useText={() => useObservable(legacy).name} />
      <Changer />
    </ul>
  );
}
