// What the command imports as #unplugin. Any release may change it.
export { generateFile } from './files/generate.ts'
export * from './vite-options/index.ts'
export * from './vite-options/mentions.ts'
