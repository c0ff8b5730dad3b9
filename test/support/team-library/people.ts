export interface Detail {
  id: number;
  name: string;
}
