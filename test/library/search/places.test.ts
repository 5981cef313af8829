import { testMachines } from '../../support/cases.ts'

testMachines('places on a desktop, from bug reports', 'places.json')
