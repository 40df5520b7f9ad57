declare module "jstat" {
  const jStat: {
    normal: { inv(p: number, mean: number, sd: number): number };
    studentt: { inv(p: number, df: number): number };
    ibeta(x: number, a: number, b: number): number;
  };
  export default jStat;
}
