/** A model of one column on another. */
export interface Terms {
  response: string;
  along: string;
  /** Of the curve: 1 is a straight line, and more is a natural spline. */
  df: number;
}

function quoted(name: string): string {
  return /^\p{L}[\p{L}\p{N}_.]*$/u.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}

/** @param isExpression Whether the response is written as it is, such as `log(y)`, and is no column's name. */
export function writeFormula({ response, along, df }: Terms, isExpression = false): string {
  return `${isExpression ? response : quoted(response)} ~ ${df > 1 ? `ns(${quoted(along)}, ${df})` : quoted(along)}`;
}
