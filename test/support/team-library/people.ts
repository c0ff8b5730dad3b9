export default interface Person {
  id: number;
  name: string;
}
