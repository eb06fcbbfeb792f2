// Checks whole tables, for no sample of worlds holds every block and item.
'use strict'
const assert = require('assert/strict')
const fs = require('fs')
const path = require('path')
const legacy = require('minecraft-data').legacy.pc.blocks
const { game, parseState, stateId, checkItem } = require('./game')
const { fitsBlock } = require('./chunks')

const OUR_NAMES = { grass: 'short_grass', stone_slab: 'smooth_stone_slab', carved_pumpkin: 'pumpkin' }

// Metadata holds no joints, and the upper half of a door holds no facing.
function checkLegacyId ({ state, legacy: id }) {
  const ours = parseState(state)
  const text = legacy[`${id >> 4}:${id & 15}`]
  assert.ok(text, `${state} has the unknown id ${id >> 4}:${id & 15}`)
  const theirs = parseState(text.replace('minecraft:', ''))
  assert.equal(OUR_NAMES[theirs.name] ?? theirs.name, ours.name, `the old id of ${state}`)
  for (const [key, value] of Object.entries(ours.properties)) {
    const lost = (ours.properties.half === 'upper' && key === 'facing') ||
      (ours.name === 'tripwire' && key !== 'attached') || key === 'down'
    if (!lost) assert.equal(theirs.properties[key], value, `${key} in the old id of ${state}`)
  }
}

function checkPalette (palette) {
  const ids = new Set(palette.map(({ state }) => stateId(parseState(state))))
  assert.equal(ids.size, palette.length, 'the palette has a state twice')
  palette.forEach(checkLegacyId)
  console.log(`${palette.length} block states exist, and their old ids match`)
}

// Terrain and structures spell these in two ways, and a chunk's hash covers the spelling.
const SPELLED_TWICE = ['acacia_log', 'dark_oak_log', 'stripped_spruce_log', 'chain', 'hay_block', 'spruce_slab',
  'dark_oak_slab', 'lantern']

function checkModernStates (states) {
  const others = states.filter(state => !SPELLED_TWICE.includes(state))
  const ids = new Set(others.map(state => stateId(parseState(state))))
  assert.equal(ids.size, others.length, 'a modern state is defined twice')
  console.log(`${states.length} modern block states exist`)
}

// Each is a state that a letter of a built-in structure can mean, with its mob or block entity.
function checkSigns (signs) {
  for (const { state, mob, entity, variant } of signs) {
    const block = parseState(state)
    stateId(block)
    if (mob) assert.ok(game.entitiesByName[mob], `there is no entity ${mob}`)
    if (entity) assert.ok(fitsBlock(entity, block.name), `${state} holds a ${entity}`)
    if (/spawner/.test(entity)) assert.ok(game.entitiesByName[variant], `there is no mob ${variant}`)
  }
  const count = new Set(signs.map(({ state }) => state)).size
  assert.ok(count > 1, 'no design was found')
  console.log(`${count} block states of the built-in structures exist`)
}

function sourcesIn (folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const file = path.join(folder, entry.name)
    return entry.isDirectory() ? sourcesIn(file) : [fs.readFileSync(file, 'utf8')]
  })
}

const rowsOf = (source, type, row) =>
  [...source.matchAll(new RegExp(`const ${type} \\w+\\[\\] = (\\{[^;]*);`, 'g'))]
    .flatMap(table => [...table[1].matchAll(row)])

// Loot tables are private to their files, so they are read from the source. Returns the item ids.
function checkLoot () {
  const source = ['gen', 'structures'].flatMap(sourcesIn).join('\n')
  const items = [...rowsOf(source, 'trm_loot_entry', /\{"(\w+)", \d+, (\d+)/g),
    ...rowsOf(source, 'trm_item', /\{(?:\.id = )?"(\w+)", (?:NULL, |\.count = )(\d+)/g)]
  for (const [, id, count] of items) checkItem({ id, count: Number(count) })
  const enchantments = rowsOf(source, '\\w*enchant\\w*', /\{"(\w+)", (\d+)/g)
  for (const [, enchantment, level] of enchantments) {
    checkItem({ id: 'enchanted_book', count: 1, enchantment, level: Number(level) })
  }
  assert.ok(items.length > 0 && enchantments.length > 0, 'no loot table was found')
  const ids = new Set(items.map(row => row[1]))
  console.log(`${ids.size} items and ${enchantments.length} enchantments exist in ${game.version.minecraftVersion}`)
  return ids
}

module.exports = { checkPalette, checkModernStates, checkSigns, checkLoot }
