export type { Machine } from './machine.ts'
