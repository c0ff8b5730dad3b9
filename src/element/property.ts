import { property as litProperty } from 'lit/decorators/property.js';
import { declare, type PropDeclaration } from './declaration.js';

type Decorator = ReturnType<typeof litProperty>;

/** Declares a reactive property, with Lit's options, our own, or just a type. */
export function property(declaration?: PropDeclaration): Decorator {
  return ((target: never, context: PropertyKey | ClassAccessorDecoratorContext) => {
    const name = typeof context === 'object' ? context.name : context;
    return litProperty(declare(name, declaration))(target, context as never);
  }) as Decorator;
}
