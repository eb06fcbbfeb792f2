// What exists in Java Edition 1.21.1, according to minecraft-data.
'use strict'
const assert = require('assert/strict')

const VERSION = '1.21.1'
const game = require('minecraft-data')(VERSION)

function bare (id) {
  assert.match(id, /^minecraft:/)
  return id.slice('minecraft:'.length)
}

function parseState (text) {
  const [name, list] = text.replace(']', '').split('[')
  return { name, properties: Object.fromEntries(list ? list.split(',').map(p => p.split('=')) : []) }
}

const valuesOf = property => property.type === 'bool' ? ['true', 'false'] : property.values

// The game's number of a state. As in the game, a property that is left out has its default.
function stateId ({ name, properties = {} }) {
  const block = game.blocksByName[name]
  assert.ok(block, `there is no block ${name}`)
  for (const key in properties) {
    assert.ok(block.states.some(property => property.name === key), `${name} has no ${key}`)
  }
  let id = block.minStateId
  let weight = 1
  for (const property of [...block.states].reverse()) {
    const usual = Math.floor((block.defaultState - block.minStateId) / weight) % property.num_values
    const value = properties[property.name]
    const index = value === undefined ? usual : valuesOf(property).indexOf(value)
    assert.ok(index >= 0, `${name} has no ${property.name}=${value}`)
    id += index * weight
    weight *= property.num_values
  }
  return id
}

function stateOf (id) {
  const block = game.blocksByStateId[id]
  const properties = {}
  let rest = id - block.minStateId
  for (const property of [...block.states].reverse()) {
    properties[property.name] = valuesOf(property)[rest % property.num_values]
    rest = Math.floor(rest / property.num_values)
  }
  return { name: block.name, properties }
}

function checkItem ({ id, count, enchantment, level }) {
  assert.ok(game.itemsByName[id], `there is no item ${id}`)
  assert.ok(count >= 1 && count <= game.itemsByName[id].stackSize, `${count} of ${id} is no stack`)
  if (enchantment) {
    const known = game.enchantmentsByName[enchantment]
    assert.ok(known && level >= 1 && level <= known.maxLevel, `there is no ${enchantment} ${level}`)
  }
}

module.exports = { VERSION, game, bare, parseState, stateId, stateOf, checkItem }
