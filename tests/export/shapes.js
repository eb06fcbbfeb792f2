// The keys and types of everything in a save, by kind: a chunk, a section, a pig, an item.
// real-save.json has those of a world that Java Edition 1.21.1 saved; learn.js wrote it.
'use strict'
const assert = require('assert/strict')

// Compounds whose keys are data.
const MAPS = /(Properties|References|levels|GameRules)$/
// Members that are things of their own kind.
const KINDS = {
  'sections[]': () => 'section',
  'block_entities[]': ({ id }) => `block entity ${id.value}`,
  'Entities[]': ({ id }) => `entity ${id.value}`,
  'Children[]': ({ id }) => `piece ${id.value}`
}

function kindAt (path, members) {
  if (path.startsWith('structures.starts.')) return 'start'
  if (members.id && members.count) return 'item'
  return KINDS[path]?.(members)?.replace('minecraft:', '')
}

// For each kind, a map from "path:type" to how often it and its parent were met.
class Survey {
  constructor () { this.kinds = new Map() }

  add (kind, members) {
    if (!this.kinds.has(kind)) this.kinds.set(kind, { met: new Map(), parents: new Map() })
    this.addMembers(this.kinds.get(kind), '', members)
  }

  addMembers (counts, parent, members) {
    counts.parents.set(parent, (counts.parents.get(parent) ?? 0) + 1)
    for (const [key, { type, value }] of Object.entries(members)) {
      const path = (parent && parent + '.') + (MAPS.test(parent) || parent.endsWith('starts') ? '*' : key)
      this.addValue(counts, parent, path, type, value)
    }
  }

  addValue (counts, parent, path, type, value) {
    const key = `${path}:${type}`
    counts.met.set(key, { parent, times: (counts.met.get(key)?.times ?? 0) + 1 })
    const kind = type === 'compound' && kindAt(path, value)
    if (kind) this.add(kind, value)
    else if (type === 'compound') this.addMembers(counts, path, value)
    if (type !== 'list') return
    for (const item of value.value) this.addValue(counts, null, path + '[]', value.type, item)
  }

  // A key that some of its kind lack ends in "?".
  factsOf (kind) {
    const { met, parents } = this.kinds.get(kind)
    const isOptional = (key, { parent, times }) => key.includes('*:') || times !== parents.get(parent)
    return [...met].map(([key, count]) => key + (isOptional(key, count) ? '?' : '')).sort()
  }

  // Whether every compound at the key's parent had it, if there was any.
  alwaysHas (kind, key) {
    const { met, parents } = this.kinds.get(kind)
    const path = key.slice(0, key.lastIndexOf(':'))
    const parent = [...parents.keys()].filter(p => p === '' || path.startsWith(p + '.')).sort().at(-1)
    const rest = path.slice(parent && parent.length + 1)
    return rest.includes('.') || met.get(key)?.times === parents.get(parent)
  }
}

// Where we differ on purpose.
const DIFFERENCES = [
  // Beyond our chunks the overworld is a superflat of air.
  /^level Data\.WorldGenSettings\.dimensions\.minecraft:overworld\.generator\.(settings|biome_source)/,
  // Nobody has played yet, and no dragon has lived.
  /^level Data\.(WanderingTraderId|DragonFight\.(Dragon|ExitPortalLocation)):/,
  // The real save's compasses have a lodestone, and ours has none.
  /^item components\.minecraft:lodestone_tracker\.tracked:byte/,
  // Built-in loot is drawn already, where the game waits for the first opening.
  /^block entity \w+ (LootTable|Items|item\b)/
]

// `survey` is of our saves. Returns the kinds that the real one lacks.
function checkShapes (survey, real) {
  const faults = []
  const unknown = []
  for (const kind of survey.kinds.keys()) {
    const ours = survey.factsOf(kind).map(key => key.replace(/\?$/, ''))
    const isMob = ours.includes('Health:float')
    const theirs = [...real.kinds[kind] ?? [], ...isMob ? real.kinds.mob : []].flatMap(line => line.split(' '))
    if (!real.kinds[kind]) unknown.push(kind)
    for (const key of real.kinds[kind] ? ours : []) {
      if (!theirs.includes(key) && !theirs.includes(key + '?')) faults.push(`${kind} ${key} is not the game's`)
    }
    for (const key of theirs) {
      if (!key.endsWith('?') && !survey.alwaysHas(kind, key)) faults.push(`${kind} ${key} is missing`)
    }
  }
  assert.deepEqual(faults.filter(fault => !DIFFERENCES.some(allowed => allowed.test(fault))), [])
  return unknown
}

module.exports = { Survey, checkShapes }
