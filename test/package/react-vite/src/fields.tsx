import * as K from 'knockon/react';
import { useState, type FormEvent } from 'react';

const SIZES = ['small', 'medium', 'large'];
const heard: string[] = [];
const nativeChanges: string[] = [];
const idOf = ({ target }: FormEvent | Event) => (target as Element).id;

document.addEventListener('change', (event) => nativeChanges.push(idOf(event)));

export function Fields() {
  const [start, setStart] = useState('ad');
  const [upper, setUpper] = useState('');
  const [committed, setCommitted] = useState<unknown>('small');
  const [spelled, setSpelled] = useState(true);
  Object.assign(window, { heard, nativeChanges, setStart, setSpelled });
  const spellings = {
    readOnly: true,
    maxLength: 4,
    minLength: 2,
    autoComplete: 'email',
    inputMode: 'numeric',
    enterKeyHint: 'go',
    spellCheck: false,
    className: 'wide',
    tabIndex: -1,
    title: 'Code',
    hidden: true,
    'aria-invalid': false,
  } as const;
  return (
    <>
      <form onChange={(event) => heard.push(`${idOf(event)} ${(event.target as Element).nodeName}`)}>
        <input id="native" defaultValue={start} />
        <K.TextInput id="text" defaultValue={start} />
        <K.NumberInput id="number" defaultValue={1} />
        <K.MaskedInput id="masked" mask="99-99" defaultValue="12-3" />
        <K.DateInput id="date" defaultValue="2020-01-10" />
        <K.RangeInput id="range" defaultValue={5} />
        <K.CheckboxInput id="check" />
        <K.SwitchInput id="on" defaultChecked />
        <K.LikeWidget id="toggle" mode="toggle" defaultChecked />
        <K.LikeWidget id="vote" defaultValue="dislike" />
        <K.RadioGroup id="radio" options={[1, 2, 3]} defaultValue={2} />
        <K.SelectInput id="select" options={SIZES} defaultValue="small" />
        <K.SelectInput id="several" multiple options={SIZES} defaultValue={['medium']} />
        <K.ComboBox id="combo" options={SIZES} defaultValue="medium" />
        <K.TagInput id="tags" defaultValue={['x']} />
        <K.FileDrop id="files" />
      </form>
      <form onChange={(event) => setUpper((event.target as unknown as HTMLInputElement).value.toUpperCase())}>
        <K.TextInput id="upper" value={upper} />
      </form>
      <K.RadioGroup
        id="late"
        options={SIZES}
        value={committed}
        onCommit={(e) => setCommitted(e.target.value)}
      />
      <K.TextInput id="spelled" {...(spelled && spellings)} />
      <K.TextInput id="focused" autoFocus readOnly maxLength={3} minLength={1} autoComplete="off" />
    </>
  );
}
