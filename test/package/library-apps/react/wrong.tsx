import { AcmeInput, AcmeSearch, AcmeStars } from 'acme-ui/react';

// Each line ends with what the compiler has to say of it.
export const wrong = [
  <AcmeInput label={5} />, // 'number' is not assignable
  <AcmeInput lable="City" />, // 'lable' does not exist
  <AcmeSearch size="huge" />, // '"huge"' is not assignable
  <AcmeStars onStarPick={(event) => event.detail.trim()} />, // 'trim' does not exist on type 'number'
  <acme-stars starCount="many" />, // 'string' is not assignable
];
