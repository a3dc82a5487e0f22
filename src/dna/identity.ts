import { isObject, type JsonObject } from '../base/json.ts'
import type { Collection } from './collections.ts'

const text = (value: unknown): string => (typeof value === 'string' ? value : '')

function keyOf(collection: Collection, item: unknown): string | undefined {
  if (!isObject(item)) return undefined
  if (typeof item.name === 'string') return item.name
  const operation = text(item.operation)
  if (collection === 'operations' && text(item.target) && text(item.action)) return `${item.target}.${item.action}`
  if (collection === 'rules' && operation) return `${operation}|${text(item.type)}`
  if (collection === 'triggers' && (operation || text(item.process))) {
    return `${operation ? `op:${operation}` : `proc:${item.process}`}|${text(item.source)}|${text(item.after)}`
  }
  return undefined
}

/**
 * The key of each item of one collection, or undefined where it has none. Items with one key are one primitive.
 * A webhook's event joins its key only where that is needed to keep two webhooks apart.
 */
export function keysOf(collection: Collection, items: readonly unknown[]): (string | undefined)[] {
  const keys = items.map((item) => keyOf(collection, item))
  if (collection !== 'triggers') return keys
  const events = items.map((item) => (isObject(item) && item.source === 'webhook' ? text(item.event) : ''))
  const firstEvent = new Map<string | undefined, string | undefined>()
  const shared = new Set<string | undefined>()
  keys.forEach((key, index) => {
    if (!firstEvent.has(key)) firstEvent.set(key, events[index])
    else if (firstEvent.get(key) !== events[index]) shared.add(key)
  })
  return keys.map((key, index) => (key !== undefined && shared.has(key) ? `${key}|${events[index]}` : key))
}

/** The field by which the items of the list at `path` unify, judged by its first item. */
export function keyFieldOf(path: string, first: unknown): keyof JsonObject | undefined {
  if (!isObject(first)) return undefined
  if (typeof first.name === 'string') return 'name'
  if (typeof first.attribute === 'string' && path.endsWith('.changes')) return 'attribute'
  if (typeof first.id === 'string' && path.endsWith('.steps')) return 'id'
  return undefined
}
