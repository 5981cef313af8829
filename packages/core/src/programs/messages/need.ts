import type { Tolerance } from '../../model/report.ts'
import { type Demand, demandsOf, type Requirement } from '../requirements/requirement.ts'

export function describeRange(range = '*'): string {
  return range.trim() === '*' ? 'any version' : range.trim()
}

export function describeDemand({ range, by, pinned }: Demand): string {
  return by ? `${range.text} (${pinned ? 'pinned' : 'needed'} by ${by})` : range.text
}

function describeVersions(requirement: Requirement): string {
  const bounds = demandsOf(requirement).map(describeDemand).join(' and ')
  const allowed = requirement.types
    .map((type) => `${type.name} ${demandsOf(type).map(describeDemand).join(' and ')}`.trimEnd())
    .join(' or ')
  return [allowed, bounds].filter(Boolean).join(', and ') || describeRange()
}

/** What a requirement allows: ">=5, with libx264", "OpenSSL >=3 or LibreSSL >=3.3", "any version". */
export function describeNeed(requirement: Requirement): string {
  const { alternatives, features } = requirement
  if (alternatives.length > 0)
    return alternatives
      .map((each) => `${each.key} ${describeNeed(each)}`.replace(` ${describeRange()}`, ''))
      .join(' or ')
  const names = [...new Set(features.map(({ name }) => name))]
  const own = describeVersions(requirement) + (names.length > 0 ? `, with ${names.join(', ')}` : '')
  const needs = new Set([own, ...requirement.others.map(describeNeed)])
  return [...needs].filter((need) => need !== describeRange()).join(' and ') || own
}

export function markOptional(need: string, { optional }: Tolerance): string {
  return optional ? `${need}, optional` : need
}
