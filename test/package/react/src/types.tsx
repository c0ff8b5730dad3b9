import { observable } from 'knockon/signals';
import {
  createComponent,
  DataTable,
  ListGroup,
  LoadingButton,
  ModalDialog,
  NumberInput,
  TextInput,
} from 'knockon/react';

const fruits = [{ name: 'Fig' }];

const Stars = createComponent<HTMLElement & { count: number }, { onPick: CustomEvent<number> }>('my-stars', {
  events: { onPick: 'pick' },
});

export const right = [
  <Stars count={1} className="wide" onPick={(event) => event.detail.toFixed()} />,
  <DataTable rows={fruits} columns={[{ field: 'name', render: (fruit) => <b>{fruit.name}</b> }]} />,
  <LoadingButton formAction={(data) => void data.get('name')} />,
  <NumberInput defaultValue={2} readOnly autoFocus autoComplete="off" />,
  <text-input readOnly maxLength={3} />,
  <ListGroup items={fruits} renderItem={(fruit) => fruit.name} />,
  <ModalDialog onClose={(event) => [event.detail, event.target.open]} />,
  <TextInput form="order" value={null} />,
  <list-group items={fruits} renderItem={(fruit: { name: string }) => fruit.name} />,
  <modal-dialog onclose={(event) => event.detail} />,
];

export const wrong = [
  // @ts-expect-error The count is a number.
  <Stars count="1" />,
  // @ts-expect-error The rows have no such field.
  <DataTable rows={fruits} columns={[{ render: (fruit) => <b>{fruit.colour}</b> }]} />,
  // @ts-expect-error The default has the type of the value.
  <NumberInput defaultValue="2" />,
  // @ts-expect-error A length is a number.
  <TextInput maxLength="3" />,
  // @ts-expect-error The value is a number.
  <NumberInput value="1" />,
  // @ts-expect-error So is that of an observable.
  <NumberInput value={observable('1')} />,
  // @ts-expect-error The items have no such field.
  <ListGroup items={fruits} renderItem={(fruit) => fruit.colour} />,
  // @ts-expect-error There is no such mode.
  <like-widget mode="stars" />,
];
