import { sharedState } from '../shared-state.ts'

const exported: unknown = sharedState().exportsOf?.('virtual:programs/lazy')

export default exported
