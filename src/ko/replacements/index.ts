// Applications replace members of `ko`, and expect Knockout to call the replacements. The members stay plain
// properties, because the spies of test libraries do not work on accessors, so each is compared when it is needed.
import { BindingContext } from '../../bindings/core/context.js';
import type { Replacements } from '../../bindings/core/replacements.js';
import { bindEachNode, type ApplyBindings } from './bind-each-node.js';
import { originsIn } from './edit-script.js';
import { rewriteWith, type PreProcess } from './rewrite-bindings.js';

type Own<Name extends keyof Replacements> = Required<Pick<Replacements, Name>>;

/** The part of the namespace that is watched. */
export interface Replaceable extends Own<
  'applyBindingsToDescendants' | 'cleanNode' | 'removeNode' | 'renderTemplate' | 'renderTemplateForEach'
> {
  applyBindings: ApplyBindings;
  components: Own<'isRegistered'> & { get: Required<Replacements>['getComponent'] };
  expressionRewriting: { preProcessBindings: PreProcess };
  utils: Own<'parseHtmlFragment' | 'registerEventHandler' | 'setHtml' | 'setTextContent'> & {
    compareArrays(before: unknown[], after: unknown[], options: object): Parameters<typeof originsIn>[0];
  };
}

/** Notes the members of `ko` as they are now, and from then on tells which have been replaced. */
export function watchReplacements(ko: Replaceable): Replacements {
  const { applyBindings, applyBindingsToDescendants, cleanNode, removeNode } = ko;
  const { renderTemplate, renderTemplateForEach } = ko;
  const { compareArrays, parseHtmlFragment, registerEventHandler, setHtml, setTextContent } = ko.utils;
  const { get, isRegistered } = ko.components;
  const { preProcessBindings } = ko.expressionRewriting;
  const { createChildContext } = BindingContext.prototype;

  return new (class implements Replacements {
    get bindRendered(): Replacements['bindRendered'] {
      return ko.applyBindings === applyBindings ? undefined : bindEachNode(ko.applyBindings.bind(ko));
    }
    get applyBindingsToDescendants(): Replacements['applyBindingsToDescendants'] {
      return ifReplaced(ko.applyBindingsToDescendants, applyBindingsToDescendants, ko);
    }
    get createsContexts(): boolean {
      return (BindingContext.rootClass ?? BindingContext).prototype.createChildContext !== createChildContext;
    }
    get cleanNode(): Replacements['cleanNode'] {
      return ifReplaced(ko.cleanNode, cleanNode, ko);
    }
    get removeNode(): Replacements['removeNode'] {
      return ifReplaced(ko.removeNode, removeNode, ko);
    }
    get registerEventHandler(): Replacements['registerEventHandler'] {
      return ifReplaced(ko.utils.registerEventHandler, registerEventHandler, ko.utils);
    }
    get setHtml(): Replacements['setHtml'] {
      return ifReplaced(ko.utils.setHtml, setHtml, ko.utils);
    }
    get setTextContent(): Replacements['setTextContent'] {
      return ifReplaced(ko.utils.setTextContent, setTextContent, ko.utils);
    }
    get parseHtmlFragment(): Replacements['parseHtmlFragment'] {
      return ifReplaced(ko.utils.parseHtmlFragment, parseHtmlFragment, ko.utils);
    }
    get rewriteBindings(): Replacements['rewriteBindings'] {
      const { expressionRewriting } = ko;
      const given = ifReplaced(
        expressionRewriting.preProcessBindings,
        preProcessBindings,
        expressionRewriting,
      );
      return given && rewriteWith(given);
    }
    get matchItems(): Replacements['matchItems'] {
      if (ko.utils.compareArrays === compareArrays) return undefined;
      return (before, after, { dontLimitMoves }: { dontLimitMoves?: boolean }) => {
        const script = ko.utils.compareArrays([...before], Array.from(after), {
          dontLimitMoves,
          sparse: true,
        });
        return originsIn(script, before.length, after.length);
      };
    }
    get renderTemplate(): Replacements['renderTemplate'] {
      return ifReplaced(ko.renderTemplate, renderTemplate, ko);
    }
    get renderTemplateForEach(): Replacements['renderTemplateForEach'] {
      return ifReplaced(ko.renderTemplateForEach, renderTemplateForEach, ko);
    }
    get getComponent(): Replacements['getComponent'] {
      return ifReplaced(ko.components.get, get, ko.components);
    }
    get isRegistered(): Replacements['isRegistered'] {
      return ifReplaced(ko.components.isRegistered, isRegistered, ko.components);
    }
  })();
}

function ifReplaced<T extends (...args: never[]) => unknown>(now: T, own: T, holder: object): T | undefined {
  return now === own ? undefined : (now.bind(holder) as T);
}
