import { observable } from 'knockon/signals';
import { ListGroup, ModalDialog, NumberInput, TextInput } from 'knockon/react';

const fruits = [{ name: 'Fig' }];

export const right = [
  <ListGroup items={fruits} renderItem={(fruit) => fruit.name} />,
  <ModalDialog onClose={(event) => [event.detail, event.target.open]} />,
  <TextInput form="order" value={null} />,
  <list-group items={fruits} renderItem={(fruit: { name: string }) => fruit.name} />,
  <modal-dialog onclose={(event) => event.detail} />,
];

export const wrong = [
  // @ts-expect-error The value is a number.
  <NumberInput value="1" />,
  // @ts-expect-error So is that of an observable.
  <NumberInput value={observable('1')} />,
  // @ts-expect-error The items have no such field.
  <ListGroup items={fruits} renderItem={(fruit) => fruit.colour} />,
  // @ts-expect-error There is no such mode.
  <like-widget mode="stars" />,
];
