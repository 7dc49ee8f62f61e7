export interface Layout {
  pattern: string;
}
export interface Filter {
  level: number;
}
export const PLAIN: Layout = { pattern: '%m' };
