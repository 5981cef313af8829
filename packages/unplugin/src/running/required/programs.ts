import { sharedState } from '../shared-state.ts'

const exported: unknown = sharedState().exportsOf?.('virtual:programs')

export default exported
