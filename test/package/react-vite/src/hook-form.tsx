import * as K from 'knockon/react';
import { useState } from 'react';
import { Controller, useForm, type Control, type ControllerProps, type Path } from 'react-hook-form';

const SIZES = ['small', 'medium', 'large'];

const DEFAULTS = {
  native: 'ad',
  text: 'ad',
  number: 1 as number | null,
  masked: '12-3',
  date: '2020-01-10',
  range: 5,
  nativeCheck: false,
  check: false,
  on: true,
  toggle: true,
  vote: 'dislike' as 'like' | 'dislike' | null,
  radio: 2,
  select: 'small',
  several: ['medium'],
  combo: 'medium',
  tags: ['x'],
  files: [] as File[],
  list: 'small',
  nativeGroup: ['b'],
  group: ['b'],
  nativeValued: false as string | false,
  valued: false as string | false,
};

type Values = typeof DEFAULTS;

/** The test reaches the form, its state and what it has submitted through `window`. */
function useTestedForm() {
  const [disabled, setDisabled] = useState(false);
  const form = useForm<Values>({ defaultValues: DEFAULTS, mode: 'onBlur', disabled });
  const { errors, dirtyFields, touchedFields } = form.formState;
  Object.assign(window, { form, setDisabled, watched: form.watch(), errors, dirtyFields, touchedFields });
  return { ...form, onSubmit: form.handleSubmit((submitted) => void Object.assign(window, { submitted })) };
}

export function Registered() {
  const { register, onSubmit, formState } = useTestedForm();
  const field = (name: keyof Values, required = true) => ({
    id: name,
    ...register(name, { required: required && `No ${name}` }),
  });
  const ours = (name: keyof Values, required = true) => ({
    ...field(name, required),
    label: name,
    error: formState.errors[name]?.message,
  });
  return (
    <form onSubmit={onSubmit}>
      <input {...field('native')} />
      <K.TextInput {...ours('text')} />
      <K.NumberInput {...ours('number')} />
      <K.MaskedInput {...ours('masked')} mask="99-99" />
      <K.DateInput {...ours('date')} />
      <K.RangeInput {...ours('range')} />
      <input type="checkbox" {...field('nativeCheck')} />
      <K.CheckboxInput {...ours('check')} />
      <K.SwitchInput {...ours('on', false)} />
      <K.LikeWidget {...field('toggle', false)} mode="toggle" />
      <K.LikeWidget {...field('vote')} />
      <K.RadioGroup {...ours('radio')} options={[1, 2, 3]} />
      <K.SelectInput {...ours('select')}>
        {SIZES.map((size) => (
          <option key={size}>{size}</option>
        ))}
      </K.SelectInput>
      <K.SelectInput {...ours('several')} multiple options={SIZES} />
      <K.ComboBox {...ours('combo')} options={SIZES} />
      <K.TagInput {...ours('tags')} />
      <K.FileDrop {...ours('files')} />
      <K.ListGroup {...field('list')} selection="single" items={SIZES} />
      {['a', 'b'].map((value) => (
        <div key={value}>
          <input type="checkbox" {...register('nativeGroup')} id={`nativeGroup-${value}`} value={value} />
          <K.CheckboxInput {...register('group')} id={`group-${value}`} value={value} label={value} />
        </div>
      ))}
      <input type="checkbox" {...field('nativeValued', false)} value="yes" />
      <K.CheckboxInput {...ours('valued', false)} value="yes" />
      <K.LoadingButton id="submit" type="submit">
        Send
      </K.LoadingButton>
    </form>
  );
}

function controller<Name extends Path<Values>>(
  control: Control<Values>,
  name: Name,
  render: ControllerProps<Values, Name>['render'],
) {
  const required = name !== 'on' && name !== 'toggle' && `No ${name}`;
  return <Controller control={control} name={name} rules={{ required }} render={render} />;
}

export function Controlled() {
  const { control, onSubmit } = useTestedForm();
  return (
    <form onSubmit={onSubmit}>
      {controller(control, 'native', ({ field }) => (
        <input id="native" {...field} />
      ))}
      {controller(control, 'text', ({ field, fieldState }) => (
        <K.TextInput id="text" {...field} error={fieldState.error?.message} />
      ))}
      {controller(control, 'number', ({ field }) => (
        <K.NumberInput id="number" {...field} />
      ))}
      {controller(control, 'masked', ({ field }) => (
        <K.MaskedInput id="masked" {...field} mask="99-99" />
      ))}
      {controller(control, 'date', ({ field }) => (
        <K.DateInput id="date" {...field} />
      ))}
      {controller(control, 'range', ({ field }) => (
        <K.RangeInput id="range" {...field} />
      ))}
      {controller(control, 'nativeCheck', ({ field: { value, ...field } }) => (
        <input id="nativeCheck" type="checkbox" {...field} checked={value} />
      ))}
      {controller(control, 'check', ({ field }) => (
        <K.CheckboxInput id="check" {...field} checked={field.value} />
      ))}
      {controller(control, 'on', ({ field: { value, ...field } }) => (
        <K.SwitchInput id="on" {...field} checked={value} />
      ))}
      {controller(control, 'toggle', ({ field: { value, ...field } }) => (
        <K.LikeWidget id="toggle" mode="toggle" {...field} checked={value} />
      ))}
      {controller(control, 'vote', ({ field }) => (
        <K.LikeWidget id="vote" {...field} />
      ))}
      {controller(control, 'radio', ({ field }) => (
        <K.RadioGroup id="radio" {...field} options={[1, 2, 3]} />
      ))}
      {controller(control, 'select', ({ field }) => (
        <K.SelectInput id="select" {...field} options={SIZES} />
      ))}
      {controller(control, 'several', ({ field }) => (
        <K.SelectInput id="several" {...field} multiple options={SIZES} />
      ))}
      {controller(control, 'combo', ({ field }) => (
        <K.ComboBox id="combo" {...field} options={SIZES} />
      ))}
      {controller(control, 'tags', ({ field }) => (
        <K.TagInput id="tags" {...field} />
      ))}
      {controller(control, 'files', ({ field }) => (
        <K.FileDrop id="files" {...field} />
      ))}
      {controller(control, 'list', ({ field }) => (
        <K.ListGroup id="list" {...field} selection="single" items={SIZES} />
      ))}
      <K.LoadingButton id="submit" type="submit">
        Send
      </K.LoadingButton>
    </form>
  );
}

/** `register` itself, spread with nothing in between, has to pass the compiler on each control. */
export function Typed() {
  const { register } = useForm<Values>();
  return [
    <K.TextInput {...register('text')} />,
    <K.NumberInput {...register('number', { min: 1 })} />,
    <K.MaskedInput {...register('masked')} />,
    <K.DateInput {...register('date')} />,
    <K.RangeInput {...register('range')} />,
    <K.CheckboxInput {...register('check')} />,
    <K.SwitchInput {...register('on')} />,
    <K.LikeWidget {...register('vote')} />,
    <K.RadioGroup {...register('radio')} />,
    <K.SelectInput {...register('select')} />,
    <K.ComboBox {...register('combo')} />,
    <K.TagInput {...register('tags')} />,
    <K.FileDrop {...register('files')} />,
  ];
}
