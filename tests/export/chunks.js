// Compares a saved chunk with a line of `terrarium chunk`.
'use strict'
const assert = require('assert/strict')
const nbt = require('prismarine-nbt')
const { VERSION, game, bare, parseState, stateId, stateOf, checkItem } = require('./game')
const { isAddition, checkTicks } = require('./additions')
const { nbtChunkToPrismarineChunk } = require('prismarine-provider-anvil').chunk(VERSION)

const JOINED = ['north', 'east', 'south', 'west', 'up', 'down', 'shape', 'snowy', 'type', 'hinge']
const BLOCKS_OF_ENTITY = {
  mob_spawner: /^spawner$/,
  brushable_block: /^suspicious_/,
  bed: /_bed$/,
  banner: /_banner$/,
  sign: /_sign$/,
  skull: /_(skull|head)$/,
  campfire: /campfire$/,
  beehive: /^bee/
}
const NEEDS_ENTITY = new RegExp('(_bed|_banner|_skull|_sign|dragon_head|chest|furnace|campfire|spawner|^bell|' +
  '^decorated_pot|^end_portal|^barrel|^beacon|^brewing_stand|^comparator|^daylight_detector|^dispenser|^hopper|' +
  '^lectern|^smoker|^vault)(\\[|$)')
const WOOL = ('white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue ' +
  'brown green red black').split(' ')
// By the numeric ids of 1.6.4.
const BIOMES = ('ocean plains desert windswept_hills forest snowy_taiga swamp river nether_wastes ' +
  'the_end frozen_ocean frozen_river snowy_plains snowy_plains mushroom_fields mushroom_fields ' +
  'beach desert forest snowy_taiga windswept_hills jungle jungle').split(' ')

// Palette indices, index (z * 16 + x) * height + y - min_y.
function blocksOf (line) {
  const blocks = new Uint8Array(256 * line.height)
  let next = 0
  for (const runs of line.columns) {
    for (let i = 0; i < runs.length; i += 2) blocks.fill(runs[i + 1], next, next += runs[i])
  }
  return blocks
}

// Other readers than the game do not know the default of a property that is left out.
function checkPalettes (saved) {
  for (const { block_states: { palette } } of saved.sections) {
    const states = palette.map(({ Name, Properties = {} }) => ({ name: bare(Name), properties: Properties }))
    for (const state of states) assert.deepEqual(state, stateOf(stateId(state)))
    assert.equal(new Set(states.map(stateId)).size, states.length, 'a state is twice in a palette')
  }
}

function checkSameBlock (id, text) {
  const found = stateOf(id)
  const wanted = parseState(text)
  if (isAddition(found, text)) return
  assert.equal(found.name, wanted.name)
  for (const [key, value] of Object.entries(stateOf(stateId(wanted)).properties)) {
    if (key in wanted.properties || !JOINED.includes(key)) assert.equal(found.properties[key], value)
  }
}

function checkBiomeCells (column, line) {
  line.biomes.forEach((index, cell) => {
    const place = { x: (cell & 3) * 4, y: line.min_y + (cell >> 4) * 4, z: cell & 12 }
    assert.equal(game.biomes[column.getBiome(place)].name, line.biome_palette[index])
  })
}

function checkBlocks (column, line) {
  const blocks = blocksOf(line)
  const compared = new Set()
  for (let i = 0; i < blocks.length; i++) {
    const place = Math.floor(i / line.height)
    const id = column.getBlockStateId({ x: place & 15, y: line.min_y + i % line.height, z: place >> 4 })
    if (!compared.has(id * 256 + blocks[i])) checkSameBlock(id, line.palette[blocks[i]])
    compared.add(id * 256 + blocks[i])
  }
  if (line.biome_palette) return checkBiomeCells(column, line)
  for (let cell = 0; cell < 16; cell++) {
    const [x, z] = [(cell & 3) * 4 + 2, (cell & 12) + 2]
    for (const y of [0, 70, 255]) {
      assert.equal(game.biomes[column.getBiome({ x, y, z })].name, BIOMES[line.biomes[z * 16 + x]])
    }
  }
}

// A long is [high, low].
const bigOf = ([high, low]) => BigInt.asUintN(64, BigInt(high) << 32n | BigInt(low >>> 0))
const nibble = (bytes, i) => bytes ? bytes[i >> 1] >> (i & 1) * 4 & 15 : 0

function checkHeightsAndLight (saved, column, line) {
  const bottom = saved.yPos * 16
  for (const map of ['WORLD_SURFACE', 'OCEAN_FLOOR', 'MOTION_BLOCKING', 'MOTION_BLOCKING_NO_LEAVES']) {
    assert.equal(saved.Heightmaps[map].length, 37)
  }
  const sectionAt = y => saved.sections[(y - bottom) >> 4]
  for (let i = 0; i < 256; i++) {
    const packed = bigOf(saved.Heightmaps.WORLD_SURFACE[Math.floor(i / 7)])
    const y = bottom + Number(packed >> BigInt(i % 7 * 9) & 511n)
    const runs = line.columns[i]
    const air = line.palette[runs.at(-1)] === 'air' ? runs.at(-2) : 0
    const top = y > bottom && stateOf(column.getBlockStateId({ x: i & 15, y: y - 1, z: i >> 4 }))
    if (top.name !== 'chest') assert.equal(y, line.min_y + line.height - air)
    const sky = nibble(sectionAt(y).SkyLight, (y & 15) * 256 + i)
    assert.equal(sky, bottom < 0 ? 15 : 0)
    for (let at = line.min_y, run = 0; run < runs.length; at += runs[run], run += 2) {
      if (line.palette[runs[run + 1]] !== 'lava') continue
      assert.equal(nibble(sectionAt(at).BlockLight, (at & 15) * 256 + i), 15)
    }
  }
  if (line.min_y > bottom) {
    assert.equal(stateOf(column.getBlockStateId({ x: 3, y: -1, z: 5 })).name, 'bedrock')
  }
}

function itemOf (saved) {
  const item = { slot: saved.Slot ?? 0, id: bare(saved.id), count: saved.count }
  const component = item.id === 'enchanted_book' ? 'stored_enchantments' : 'enchantments'
  for (const [id, level] of Object.entries(saved.components?.['minecraft:' + component]?.levels ?? {})) {
    Object.assign(item, { enchantment: bare(id), level })
  }
  checkItem(item)
  return item
}

// Back into the form that `chunk` prints.
function entityOf (saved) {
  const position = saved.Pos ? saved.Pos.map(Math.floor) : [saved.x, saved.y, saved.z]
  const entity = { id: bare(saved.id), position }
  const spawn = saved.SpawnData ?? saved.normal_config?.spawn_potentials[0].data
  if (spawn) entity.variant = bare(spawn.entity.id)
  if (spawn) assert.ok(game.entitiesByName[entity.variant], `no mob ${entity.variant}`)
  if (saved.config && itemOf(saved.config.key_item).id === 'ominous_trial_key') entity.variant = 'ominous'
  if (saved.Item) entity.variant = itemOf(saved.Item).id
  if (saved.item) entity.items = [itemOf(saved.item)]
  if (entity.id === 'villager') entity.variant = bare(saved.VillagerData.profession)
  if (entity.id === 'sheep') entity.variant = WOOL[saved.Color]
  if (saved.Items?.length > 0) entity.items = saved.Items.map(itemOf)
  for (const held of [...saved.HandItems ?? [], ...saved.ArmorItems ?? []]) if (held.id) itemOf(held)
  return entity
}

const withoutEmptyItems = ({ items, ...entity }) => items?.length > 0 ? { ...entity, items } : entity

const fitsBlock = (id, block) => BLOCKS_OF_ENTITY[id]?.test(block) ?? id === block

// Those that the chunk lists come first, and then blank ones.
function checkBlockEntities (entities, column, line) {
  assert.deepEqual(entities.slice(0, line.block_entities.length), line.block_entities.map(withoutEmptyItems))
  const places = new Set()
  for (const { id, position: [x, y, z] } of entities) {
    const block = stateOf(column.getBlockStateId({ x: x & 15, y, z: z & 15 }))
    assert.ok(fitsBlock(id, block.name), `${block.name} at ${x},${y},${z} holds a ${id}`)
    places.add(((z & 15) * 16 + (x & 15)) * line.height + y - line.min_y)
  }
  assert.equal(places.size, entities.length, 'a block has two block entities')
  const needy = line.palette.map(state => NEEDS_ENTITY.test(state))
  blocksOf(line).forEach((index, i) => {
    if (needy[index] && !places.has(i)) assert.fail(`${line.palette[index]} has no block entity`)
  })
}

// Returns the chunk's NBT as plain values, and as `column` what the reader made of it.
function checkChunk (tag, line) {
  const saved = nbt.simplify(tag)
  assert.deepEqual([saved.DataVersion, saved.xPos, saved.zPos, saved.Status, saved.isLightOn],
    [game.version.dataVersion, line.x, line.z, 'minecraft:full', 1])
  const column = nbtChunkToPrismarineChunk(tag)
  checkPalettes(saved)
  checkTicks(saved, line, blocksOf(line))
  checkBlocks(column, line)
  checkHeightsAndLight(saved, column, line)
  checkBlockEntities(saved.block_entities.map(entityOf), column, line)
  return { ...saved, column }
}

// `tag` is null for a chunk that the entity file lacks.
function checkEntities (tag, line, uuids) {
  const saved = tag ? nbt.simplify(tag) : { Entities: [], Position: [line.x, line.z] }
  assert.deepEqual(saved.Position, [line.x, line.z])
  assert.deepEqual(saved.Entities.map(entityOf), line.entities.map(withoutEmptyItems))
  for (const entity of saved.Entities) {
    assert.ok(game.entitiesByName[bare(entity.id)], `there is no entity ${entity.id}`)
    assert.ok(!uuids.has(String(entity.UUID)), 'two entities have one UUID')
    uuids.add(String(entity.UUID))
  }
}

module.exports = { bigOf, blocksOf, fitsBlock, checkChunk, checkEntities }
