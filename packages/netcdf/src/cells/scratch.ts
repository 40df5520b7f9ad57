export interface Scratch {
  path: string;
}
