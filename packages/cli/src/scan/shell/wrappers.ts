// Commands that run another command, which their arguments name.

/** What a wrapper runs: commands as words, lines for a shell, and names that it only looks for. */
export interface Wrapped {
  commands?: string[][]
  lines?: string[]
  lookups?: string[]
}

type Wrapper = (args: string[]) => Wrapped

const ASSIGNMENT = /^[A-Za-z_]\w*=/

/** The arguments after the options. `valued` lists the options that take the next word. */
function operands(args: readonly string[], valued = ''): string[] {
  const takesValue = valued.split(' ')
  let at = 0
  for (let word = args[0]; word !== undefined && (word.startsWith('-') || ASSIGNMENT.test(word)); word = args[at])
    at += takesValue.includes(word) || (/^-[a-zA-Z]+$/.test(word) && takesValue.includes(`-${word.at(-1)}`)) ? 2 : 1
  return args.slice(at)
}

function after(args: readonly string[], flag: RegExp): string[] {
  const at = args.findIndex((word) => flag.test(word))
  return at < 0 ? [] : args.slice(at + 1)
}

/** A wrapper whose command follows its options, and `skip` operands of its own. */
function prefix(valued = '', skip = 0): Wrapper {
  return (args) => ({ commands: [operands(args, valued).slice(skip)] })
}

const lookUp: Wrapper = (args) => ({ lookups: operands(args).filter((word) => !word.startsWith('/')) })

const shell: Wrapper = (args) => {
  const options = args.slice(0, args.length - operands(args, '-o -O').length)
  return { lines: options.some((word) => /^-[a-z]*c[a-z]*$/.test(word)) ? [args[options.length] ?? ''] : [] }
}

const afterDashes: Wrapper = (args) => ({ commands: [after(args, /^--$/)] })

const WRAPPERS: Readonly<Record<string, Wrapper>> = {
  sh: shell,
  bash: shell,
  dash: shell,
  zsh: shell,
  cmd: (args) => ({ lines: [after(args, /^\/\/?[ck]$/i).join(' ')] }),
  eval: (args) => ({ lines: [args.join(' ')] }),
  trap: (args) => ({ lines: args.length > 1 && !args[0]?.startsWith('-') ? args.slice(0, 1) : [] }),
  command: (args) => (/^-p?[vV]/.test(args[0] ?? '') ? lookUp(args) : prefix()(args)),
  which: lookUp,
  where: lookUp,
  hash: lookUp,
  // cmd.exe's `type` prints a file.
  type: (args) => ({ lookups: operands(args).filter((word) => !/[./\\]|^nul$/i.test(word)) }),
  env(args) {
    const [line, ...rest] = args[0] === '-S' ? args.slice(1) : []
    return line ? { lines: [[line, ...rest].join(' ')] } : prefix('-u -C -P --unset --chdir')(args)
  },
  sudo: prefix('-u -g -C -D -h -p -R -T -U --user --group --chdir'),
  doas: prefix('-u -C'),
  exec: prefix('-a'),
  nohup: prefix(),
  fakeroot: prefix('-i -s'),
  gosu: prefix('', 1),
  taskset: prefix('', 1),
  setsid: prefix(),
  time: prefix('-f -o'),
  nice: prefix('-n'),
  stdbuf: prefix('-i -o -e'),
  timeout: prefix('-k -s --kill-after --signal', 1),
  xargs: prefix('-a -d -E -I -J -L -n -P -s --max-args --max-procs --delimiter --arg-file'),
  'xvfb-run': prefix('-e -f -n -p -s -w --server-args --server-num'),
  find: (args) => ({
    commands: args.flatMap((word, at) => (/^-(?:exec|ok)(?:dir)?$/.test(word) ? [args.slice(at + 1)] : [])),
  }),
  'cross-env': prefix(),
  'cross-env-shell': (args) => ({ lines: [operands(args).join(' ')] }),
  dotenv: (args) => (args.includes('--') ? afterDashes(args) : prefix('-e -v -c -p')(args)),
  dotenvx: afterDashes,
  'env-cmd': prefix('-f -e -r --file --environments --rc-file'),
  nodemon: (args) => ({ lines: after(args, /^(?:-x|--exec)$/).slice(0, 1) }),
  concurrently(args) {
    const valued =
      /^(?:-[nmcpslt]|--(?:names|prefix|prefix-colors|success|max-processes|restart-\w+|hide|timestamp-format))$/
    const lines = args.filter((word, at) => !word.startsWith('-') && !valued.test(args[at - 1] ?? ''))
    return { lines: lines.filter((line) => !/^(?:npm|pnpm|yarn|bun|node|deno):/.test(line)) }
  },
  programs: (args) => (args[0] === 'exec' ? prefix('--config')(args.slice(1)) : {}),
  // What npx runs is a package, and so is never reported. It matters only if that is a wrapper.
  npx(args) {
    const command = operands(args, '-p --package')
    return { commands: /^(?:cross-env|dotenv|env-cmd|concurrently|programs)/.test(command[0] ?? '') ? [command] : [] }
  },
}

export function wrappedBy(name: string, args: string[]): Wrapped {
  if (/^(?:pnpm|yarn|npm|bunx)$/.test(name)) return wrappedBy('npx', args[0] === 'exec' ? args.slice(1) : args)
  return (Object.hasOwn(WRAPPERS, name) && WRAPPERS[name]?.(args)) || {}
}
