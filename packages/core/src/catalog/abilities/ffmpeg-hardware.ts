import { programName } from '../../base/files/names.ts'
import { asAsync, wait } from '../../base/task.ts'
import type { FeatureKind } from '../../model/recipe/abilities.ts'
import { firstLine, shortened } from '../../reader/failures.ts'

/** What is built in whether or not the machine has the device. The group is how its name ends. */
const HARDWARE =
  /_(nvenc|cuvid|cuda|npp|qsv|vaapi|vulkan|opencl|amf|videotoolbox|vt|d3d1[12](?:va)?|mf|v4l2m2m|omx|mmal|rkmpp|mediacodec|nvmpi|oh)$/

/** Each ending's device, by its name for `-init_hw_device`. The others have none that can be opened alone. */
const DEVICES: Readonly<Record<string, string>> = {
  cuvid: 'cuda',
  cuda: 'cuda',
  npp: 'cuda',
  qsv: 'qsv',
  vaapi: 'vaapi',
  vulkan: 'vulkan',
  opencl: 'opencl',
  vt: 'videotoolbox',
  d3d11: 'd3d11va',
  d3d12: 'd3d12va',
  d3d12va: 'd3d12va',
}

/** The hardware behind a name. For a codec's name, such as h264, ffmpeg takes the first in its list that is not experimental. */
function hardwareOf(name: string, list: string): string | undefined {
  const rows = list.split('\n').map((line) => line.trim().split(/ +/))
  const [flags = '', taken = name] =
    rows.find((row) => row[1] === name) ??
    rows.find((row) => row[0]?.[3] !== 'X' && row.slice(-2).join(' ') === `(codec ${name})`) ??
    []
  // aac_mf is Windows' own software.
  return /^A.{5}$/.test(flags) ? undefined : HARDWARE.exec(taken)?.[1]
}

// Hardware refuses very small frames.
const FRAME = 'color=size=640x480'

export function encodingWith(name: string, hardware: string): string[] {
  const encode = ['-c:v', name]
  // These take only frames that are on the device already.
  if (!/^(?:vaapi|vulkan|d3d12va)$/.test(hardware)) return ['-lavfi', FRAME, ...encode]
  const device = ['-init_hw_device', `${hardware}=device`, '-filter_hw_device', 'device']
  return [...device, '-lavfi', `${FRAME},format=nv12,hwupload`, ...encode]
}

/** A decoder would need a sample, and a filter its options, so for those it is enough that the device opens. */
export function openingDevice(_name: string, hardware: string): string[] | undefined {
  const device = DEVICES[hardware]
  return device === undefined ? undefined : ['-init_hw_device', device, '-lavfi', FRAME]
}

/** The part of a kind that marks the names which need hardware, and tries them by the arguments that `trial` gives. */
export function onHardware(trial: (name: string, hardware: string) => string[] | undefined): FeatureKind {
  return {
    needsHardware: (name, list) => hardwareOf(name, list) !== undefined,
    verify: asAsync(function* (name, { run, text, path }) {
      const hardware = hardwareOf(name, text)
      const args = hardware && trial(name, hardware)
      // ffprobe and ffplay have ffmpeg's lists, and cannot encode.
      if (!args || /ffp(?:robe|lay)/.test(programName(path))) return undefined
      const quietly = ['-hide_banner', '-nostdin', '-v', 'error']
      const { exitCode, stderr, cause } = yield* wait(run([...quietly, ...args, '-frames:v', '1', '-f', 'null', '-']))
      if (exitCode === 0) return null
      // The first line has the cause, behind an address in memory.
      const error = shortened(firstLine(stderr).replace(/^\[[^\]]* @ \w+\] |\.$/g, ''))
      return {
        error: cause ?? (error || `it exited with status ${exitCode}`),
        remedy: `${name} needs its hardware, a driver, and access to the device`,
      }
    }),
  }
}
