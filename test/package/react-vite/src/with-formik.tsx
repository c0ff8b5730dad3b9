import { useFormik } from 'formik';
import * as K from 'knockon/react';

export function WithFormik() {
  const formik = useFormik({
    initialValues: { text: 'ad', number: 1, check: false, radio: 2, several: ['medium'], tags: ['x'] },
    onSubmit: () => undefined,
  });
  const field = (name: string) => ({ id: name, ...formik.getFieldProps(name) });
  Object.assign(window, { watched: formik.values, touchedFields: formik.touched });
  return (
    <form>
      <K.TextInput {...field('text')} />
      <K.NumberInput {...field('number')} />
      <K.CheckboxInput id="check" {...formik.getFieldProps({ name: 'check', type: 'checkbox' })} />
      <K.RadioGroup {...field('radio')} options={[1, 2, 3]} />
      <K.SelectInput
        {...field('several')}
        onChange={(event) => formik.setFieldValue('several', event.target.value)}
        multiple
        options={['small', 'medium', 'large']}
      />
      <K.TagInput {...field('tags')} />
      <button id="last" type="button" />
    </form>
  );
}
