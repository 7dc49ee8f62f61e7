export interface Layout {
  pattern: string;
}
