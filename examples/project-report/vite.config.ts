import programs from 'unplugin-programs/vite'

export default {
  build: { ssr: 'src/main.ts' },
  plugins: [
    programs({
      programs: {
        npm: '>=9',
        git: { version: '>=2.20', optional: true },
        pandoc: { version: '[2.11,4)', optional: true },
      },
    }),
  ],
}
