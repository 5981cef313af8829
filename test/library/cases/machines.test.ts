import { testMachines } from '../../support/cases.ts'

testMachines('machines from bug reports', 'machines.json')
testMachines('machines on which a program that does not work passed', 'verdicts.json')
