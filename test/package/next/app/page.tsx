// A server component, with every tag.
import * as K from 'knockon/react';
import Link from 'next/link';

const SIZES = ['small', 'medium', 'large'];

function Options() {
  return SIZES.map((size) => <option key={size}>{size}</option>);
}

export default function Home() {
  return (
    <main>
      <Link id="to-form" href="/form">
        Form
      </Link>
      <form style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)', gap: 8 }}>
        <K.TextInput id="text" name="text" label="Name" hint="In full" defaultValue="Ada <b>" required />
        <K.TextInput id="notes" label="Notes" multiline defaultValue="Two lines" />
        <K.NumberInput id="number" label="Seats" defaultValue={1200} />
        <K.MaskedInput id="masked" label="Code" mask="99-99" defaultValue="12-34" />
        <K.DateInput id="date" label="Day" defaultValue="2020-01-10" />
        <K.RangeInput id="range" label="Volume" defaultValue={30} />
        <K.CheckboxInput id="check" defaultChecked>
          I accept the <Link href="/form">terms</Link>
        </K.CheckboxInput>
        <K.SwitchInput id="switch" label="News" />
        <K.LikeWidget id="like" likes={3} defaultValue="like" />
        <K.RadioGroup id="radio" label="Size" defaultValue="medium">
          <Options />
        </K.RadioGroup>
        <K.SelectInput id="select" label="Fit" defaultValue="large">
          <Options />
        </K.SelectInput>
        <K.ComboBox id="combo" label="Cut" options={SIZES} defaultValue="small" />
        <K.TagInput id="tags" label="Topics" defaultValue={['maths', 'looms']} />
        <K.FileDrop id="files" label="Papers" />
        <K.ProgressBar label="Done" value={40} />
        <K.ToolTip text="Hidden tip">
          <K.LoadingButton id="button">Save</K.LoadingButton>
        </K.ToolTip>
        <K.DropDown label="Edit">
          <button value="cut">Hidden item</button>
        </K.DropDown>
        <K.TabGroup label="Account" defaultValue="second">
          <section data-label="First" id="first">
            Hidden panel
          </section>
          <section data-label="Second" id="second">
            <K.TextInput label="Nested" />
          </section>
        </K.TabGroup>
        <K.ListGroup label="Sizes" items={SIZES} />
        <K.DataTable label="Fruit" rows={[{ name: 'Fig', price: 2 }]} />
        <K.InfiniteScroll items={SIZES} />
      </form>
      <K.ModalDialog heading="Hidden heading">
        <K.LoadingButton slot="footer">Hidden button</K.LoadingButton>
      </K.ModalDialog>
      <K.ToastStack />
      <p id="end">End</p>
    </main>
  );
}
