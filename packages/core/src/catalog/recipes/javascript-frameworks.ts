import type { Recipe } from '../../model/recipe/recipe.ts'
import { versionInManifest } from '../fetchers.ts'
import { fromNpm } from '../packages.ts'

export const JAVASCRIPT_FRAMEWORKS: readonly Recipe[] = [
  { ...fromNpm('next', 'https://nextjs.org'), probeEnv: { NEXT_TELEMETRY_DISABLED: '1' } },
  { ...fromNpm('astro', 'https://astro.build'), probeEnv: { ASTRO_TELEMETRY_DISABLED: '1' } },
  fromNpm('nuxi', 'https://nuxt.com'),
  fromNpm('nest', 'https://nestjs.com', { name: '@nestjs/cli' }),
  { ...fromNpm('cap', 'https://capacitorjs.com', { name: '@capacitor/cli' }), commands: ['capacitor'] },
  // Any question starts its development server.
  {
    name: 'vitepress',
    fetch: versionInManifest('vitepress'),
    homeUrl: 'https://vitepress.dev',
    packages: { npm: 'vitepress' },
  },
  // Its --version is that of the TypeScript that it runs.
  {
    name: 'vue-tsc',
    fetch: versionInManifest('vue-tsc', true),
    homeUrl: 'https://github.com/vuejs/language-tools',
    packages: { npm: 'vue-tsc' },
  },
  { name: 'cypress', slow: true, homeUrl: 'https://www.cypress.io', packages: { npm: 'cypress' } },
  { name: 'drizzle-kit', slow: true, homeUrl: 'https://orm.drizzle.team', packages: { npm: 'drizzle-kit' } },
  {
    ...fromNpm('wrangler', 'https://developers.cloudflare.com/workers/wrangler'),
    probeEnv: { WRANGLER_SEND_METRICS: 'false' },
  },
  {
    ...fromNpm('cdk', 'https://aws.amazon.com/cdk', { name: 'aws-cdk' }),
    probeEnv: { CDK_DISABLE_CLI_TELEMETRY: 'true' },
  },
  {
    name: 'ng',
    slow: true,
    probeEnv: { NG_CLI_ANALYTICS: 'false' },
    namesakes: { "Debian's launcher of the Ng editor": /^\S*\/ng: line \d+: exec: /m },
    homeUrl: 'https://angular.dev',
    packages: { npm: '@angular/cli' },
  },
  // Releases 2 and 3 list their plugin and SDK too. Later ones fetch the framework as they start.
  {
    name: 'serverless',
    commands: ['sls'],
    pattern: /^Framework Core: (\d\S*)/m,
    slow: true,
    downloads: true,
    probeEnv: { SLS_TELEMETRY_DISABLED: '1' },
    homeUrl: 'https://www.serverless.com',
    packages: { npm: 'serverless' },
  },
]
