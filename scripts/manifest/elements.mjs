import { packageJson } from '../project.mjs';

/** The first line of every generated file, to go in a comment. */
export const NOTICE = 'Generated from custom-elements.json by `npm run manifest`. Do not edit.';

const isPublic = (member) => !member.static && (member.privacy ?? 'public') === 'public';

/**
 * Each tag that has a define file, in alphabetical order. `attributes`, `properties` (the public, writable ones)
 * and `events` are the manifest's own entries, inherited ones included.
 *
 * @param {import('custom-elements-manifest').Package} manifest
 */
export function elementsOf({ modules }) {
  const classes = modules.flatMap(({ declarations }) => declarations);
  const inherits = ({ superclass } = {}, base) =>
    !!superclass &&
    (superclass.name === base ||
      inherits(
        classes.find(({ name }) => name === superclass.name),
        base,
      ));

  function describe(tag, defineModule, { name: className, module }) {
    const declaration = classes.find(({ tagName }) => tagName === tag);
    const { description = '', attributes = [], members = [], events = [] } = declaration;
    const isFormControl = inherits(declaration, 'FormControl');
    const model = members.find(({ name }) => name === 'modelProperty');
    return {
      tag,
      className,
      /** The class's file, such as `dist/elements/text-input/text-input.js`; without `dist/`, its source. */
      module,
      defineModule,
      /** The public name that defines the tag; with `/class` after it, that of the class. */
      specifier: `${packageJson.name}/elements/${tag}`,
      description,
      attributes,
      properties: members.filter((member) => member.kind === 'field' && isPublic(member) && !member.readonly),
      events,
      isFormControl,
      /** Where a control keeps its answer, such as `value`. An instance's own `modelProperty` has the last word. */
      modelProperty: isFormControl ? (model?.default?.slice(1, -1) ?? 'value') : undefined,
      declaration,
    };
  }

  return modules
    .flatMap(({ path, exports }) =>
      exports
        .filter(({ kind }) => kind === 'custom-element-definition')
        .map(({ name, declaration }) => describe(name, path, declaration)),
    )
    .sort((a, b) => (a.tag < b.tag ? -1 : 1));
}
