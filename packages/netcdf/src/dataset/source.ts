export type Source = unknown;
