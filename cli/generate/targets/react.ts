import { eventInPascalCase } from '../../names.js';
import { code, comment, list, object, quote, record, sourceFile, union } from '../code.js';
import type { Context, Target } from '../context.js';
import { bareNamesOf, has, namesOf, type Element } from '../elements.js';
import { Imports } from '../imports.js';
import { cellsOf, changesOf, isBuiltOn } from '../traits.js';

interface EventProp {
  prop: string;
  type: string;
  /** What the wrapper listens for. `onInput` is called with `onChange`, and needs no listener of its own. */
  event?: string;
}

/** As with React's own fields, `onChange` hears every edit. The DOM's `change` goes to `onCommit`. */
function eventProps(element: Element, imports: Imports): EventProp[] {
  const props = new Map<string, EventProp>();
  const add = (prop: string, type: string, event?: string): void => {
    if (!has(element.properties, prop)) props.set(prop, { prop, type, event });
  };
  for (const [event, type] of imports.events(element)) {
    if (event === 'input') {
      add('onChange', type, event);
      add('onInput', type);
    } else if (event === 'change') {
      if (!has(element.events, 'input')) add('onChange', type, event);
      if (!has(element.events, 'commit')) add('onCommit', type, event);
    } else {
      add(`on${eventInPascalCase(event)}`, type, event);
    }
  }
  return [...props.values()];
}

/** The hook for what only some wrappers do. */
function extensionOf(element: Element, context: Context): string | undefined {
  if (cellsOf(context, element)) return 'useCells';
  return isBuiltOn(context, element, 'LoadingButton') ? 'useFormAction' : undefined;
}

/** The element's own names for a change of a property that React controls, such as `open-change`. */
function editEventsOf(element: Element): string[] {
  const changes = changesOf(element);
  const events = ['value', 'checked', 'open'].flatMap((name) => changes.get(name) ?? []);
  return [...new Set(events)].filter((event) => !['input', 'change', 'open', 'close'].includes(event));
}

/** Each has a module of its own, because Next.js sends a browser the whole of a `'use client'` module. */
function wrapper(element: Element, context: Context): string {
  const { tag, name, description, properties, declaration } = element;
  const imports = new Imports(context, [name]);
  const runtime = imports.runtime('react');
  const elementClass = imports.elementClass(element);
  const events = eventProps(element, imports);
  const edits = editEventsOf(element);
  const extension = extensionOf(element, context);
  const listened = events.flatMap(({ prop, event }) => (event ? [[prop, quote(event)] as const] : []));
  const props = [
    imports.instance(element),
    union(namesOf(properties)),
    record(events.map(({ prop, type }) => [prop, type])),
  ];
  const component = code`
    ${comment({ ...declaration, description: `\`<${tag}>\`. ${description}` })}
    export const ${name} = /* @__PURE__ */ ${imports.value('wrap', runtime)}({
      tagName: ${quote(tag)},
      ${elementClass ? `elementClass: ${elementClass}` : `properties: ${list('[]', namesOf(properties).map(quote))}`},
      displayName: ${quote(name)},
      events: ${object(listened)},
      ${edits.length > 0 && `edits: ${list('[]', edits.map(quote))},`}
      ${extension && `useExtension: ${imports.value(extension, runtime)},`}
    }) as ${imports.typeParameters(element)}(
      props: ${imports.type('WrapperProps', runtime)}${list('<>', props)},
    ) => ${imports.type('ReactElement', 'react')};`;
  return sourceFile("'use client';", imports.lines(), component);
}

function jsx(context: Context): string {
  const imports = new Imports(context, ['TagProps']);
  const tags = context.elements.map((element) => {
    const props = [imports.instance(element), union(bareNamesOf(element)), record(imports.events(element))];
    const type = imports.type('BareProps', imports.runtime('react')) + list('<>', props);
    return `${quote(element.tag)}: ${imports.withAnyItems(element, type)};`;
  });
  const types = code`
    /** The props of each bare tag. */
    export interface TagProps {
      ${tags}
    }

    declare module 'react' {
      namespace JSX {
        interface IntrinsicElements {
          ${context.elements.map(({ tag }) => `${quote(tag)}: TagProps[${quote(tag)}];`)}
        }
      }
    }`;
  return sourceFile(["import type {} from 'react';", imports.lines()], types);
}

/** This file has no `'use client'`: a bundler keeps all the exports of such a module. */
function index({ elements }: Context): string {
  const wrappers = elements.map(({ tag, name }) => `export { ${name} } from './${tag}.js';`);
  return sourceFile([wrappers, "export type { TagProps } from './jsx.js';"]);
}

/** A wrapper for each element, and the types of the bare tags. */
export const react: Target = {
  folder: 'generated/react',
  files: (context) => ({
    ...Object.fromEntries(
      context.elements.map((element) => [`${element.tag}.ts`, wrapper(element, context)]),
    ),
    'jsx.ts': jsx(context),
    'index.ts': index(context),
  }),
};
