import ko from 'knockout';
import { observable, observableArray } from 'knockon/signals';
import * as K from 'knockon/react';
import { useRef, useState, type ReactElement } from 'react';

export const model = { city: observable('Oslo'), names: observableArray(['Ann']), legacy: ko.observable(1) };

const SIZES = ['small', 'large'];
const START = {
  text: 'ad',
  number: 1 as number | null,
  masked: '',
  date: '2020-01-10',
  range: 5 as number | null,
  check: false,
  toggle: false,
  vote: null as 'like' | 'dislike' | null,
  radio: 'small' as unknown,
  select: 'small' as unknown,
  combo: null as unknown,
  tags: [] as string[],
  list: null as unknown,
  open: false,
};

/** The handlers take a change only while "Accept" is on. */
function Controls(): ReactElement {
  const [accept, setAccept] = useState(false);
  const [state, setState] = useState(START);
  const set = (change: Partial<typeof START>): void => {
    if (accept) setState((old) => ({ ...old, ...change }));
  };
  return (
    <form>
      <K.SwitchInput id="accept" checked={accept} onChange={(e) => setAccept(e.target.checked)}>
        Accept
      </K.SwitchInput>
      <K.TextInput id="text" value={state.text} onChange={(e) => set({ text: e.target.value })} />
      <K.NumberInput id="number" value={state.number} onInput={(e) => set({ number: e.target.value })} />
      <K.MaskedInput
        id="masked"
        mask="99-99"
        value={state.masked}
        onChange={(e) => set({ masked: e.target.value })}
      />
      <K.DateInput id="date" value={state.date} onChange={(e) => set({ date: e.target.value })} />
      <K.RangeInput id="range" value={state.range} onChange={(e) => set({ range: e.target.value })} />
      <K.CheckboxInput id="check" checked={state.check} onChange={(e) => set({ check: e.target.checked })} />
      <K.LikeWidget
        id="toggle"
        mode="toggle"
        checked={state.toggle}
        onChange={(e) => set({ toggle: e.target.checked })}
      />
      <K.LikeWidget id="vote" value={state.vote} onChange={(e) => set({ vote: e.target.value })} />
      <K.RadioGroup
        id="radio"
        options={SIZES}
        value={state.radio}
        onChange={(e) => set({ radio: e.target.value })}
      />
      <K.SelectInput
        id="select"
        options={SIZES}
        value={state.select}
        onChange={(e) => set({ select: e.target.value })}
      />
      <K.ComboBox
        id="combo"
        options={SIZES}
        value={state.combo}
        onChange={(e) => set({ combo: e.target.value })}
      />
      <K.TagInput id="tags" value={state.tags} onChange={(e) => set({ tags: e.target.value })} />
      <K.ListGroup<unknown>
        id="list"
        selection="single"
        items={SIZES}
        value={state.list}
        onChange={(e) => set({ list: e.target.value })}
      />
      <K.TextInput id="free" defaultValue="start" disabled={!accept} hidden={false} className="wide" />
      <button id="reset" type="reset">
        Reset
      </button>
      <button id="show" type="button" onClick={() => setState({ ...state, open: true })}>
        Show
      </button>
      <K.ModalDialog id="open" heading="Hello" open={state.open} onClose={() => set({ open: false })} />
      <output id="state">{JSON.stringify(state)}</output>
    </form>
  );
}

function Observables(): ReactElement {
  const [linked, setLinked] = useState(true);
  const field = useRef<HTMLElementTagNameMap['text-input']>(null);
  const values = [K.useObservable(model.city), K.useObservable(model.names), K.useObservable(model.legacy)];
  return (
    <>
      <K.TextInput id="city" ref={field} value={linked ? model.city : 'plain'} />
      <button id="focus" onClick={() => field.current?.focus()}>
        Focus
      </button>
      <button id="unlink" onClick={() => setLinked(false)}>
        Unlink
      </button>
      <output id="values">{values.join(' ')}</output>
      <like-widget id="bare" likes={3} />
    </>
  );
}

/** Its field is controlled from the form, which hears of an edit last. */
function Delegating(): ReactElement {
  const [text, setText] = useState('');
  return (
    <form onInput={(event) => setText((event.target as HTMLInputElement).value.toUpperCase())}>
      <K.TextInput id="upper" value={text} />
    </form>
  );
}

export function App(): ReactElement {
  return (
    <>
      <Controls />
      <Observables />
      <Delegating />
      <K.RangeInput id="local" defaultValue={5} formatValue={(value) => `${value} ${document.title}`} />
      <K.ListGroup items={SIZES} renderItem={(size) => <b id={`cell-${size}`}>{size}</b>} />
    </>
  );
}
