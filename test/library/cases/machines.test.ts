import { testMachines } from '../../support/cases.ts'

testMachines('machines from bug reports', 'machines.json')
