import { Cells } from './cells.tsx';
import { Fields } from './fields.tsx';
import { Controlled, Registered } from './hook-form.tsx';
import { Observed } from './observed.tsx';
import { WithFormik } from './with-formik.tsx';

const PAGES = { Cells, Controlled, Fields, Observed, Registered, WithFormik };

export default function App() {
  const Page = PAGES[location.search.slice(1) as keyof typeof PAGES] ?? Fields;
  return <Page />;
}
