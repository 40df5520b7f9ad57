/** The variable of an input, as its files describe it. */
export interface Quantity {
  variable: string;
  longName: string | null;
  standardName: string | null;
  units: string | null;
}
