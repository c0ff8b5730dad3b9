import type { Postbox } from '../../model/postbox/postbox.js';
import type { Subscription } from './observables.js';
import type { Undeclared } from './parts.js';

/** On a topic that `Topics` does not declare, a message has whichever type its handler says. */
interface UntypedTopics {
  publish<Message = any, Topic extends string = string>(topic: Undeclared<Topic>, message?: Message): void;
  subscribe<Message = any, Topic extends string = string>(
    topic: Undeclared<Topic>,
    handler: (this: any, message: Message) => void,
    target?: any,
    initializeWithLatestValue?: boolean,
  ): Subscription;
}

export declare let postbox: UntypedTopics & Postbox;

export {};
