import ko, { observable } from 'knockout';
import 'knockout.validation';
import { expect, test } from 'vitest';
import scenarios from './scenarios.cjs';

const { bindings, components, validation, additions } = scenarios;
const groups = [bindings, components, validation, ...(ko.draft ? [additions] : [])];
for (const [title, run] of groups.flatMap(Object.entries)) test(title, () => run(ko));

test('has named exports', () => expect(observable).toBe(ko.observable));
