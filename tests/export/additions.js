// What a Java world has beyond the library's chunks: ticks, the furniture of villages, a compass.
'use strict'
const assert = require('assert/strict')
const { game, parseState, stateOf } = require('./game')

const JOB_SITES = {
  farmer: 'composter', librarian: 'lectern', cleric: 'brewing_stand', butcher: 'smoker', weaponsmith: 'grindstone'
}
const ADDED_BLOCKS = ['red_bed', 'bell', 'chest', ...Object.values(JOB_SITES)]
const STEPS = { north: [0, 0, -1], east: [1, 0, 0], south: [0, 0, 1], west: [-1, 0, 0] }

const moved = (place, step) => place.map((n, axis) => n + step[axis])
const holds = (box, place) => place.every((n, axis) => n >= box[axis] && n <= box[axis + 3])

function isAddition (found, was) {
  const { name } = parseState(was)
  return ADDED_BLOCKS.includes(found.name) && name !== 'water' && (game.blocksByName[name].boundingBox === 'empty' || name === 'snow')
}

// Within the chunk, just those liquids have a tick that have air beside or below them.
function checkTicks (saved, line, blocks) {
  const ticks = new Map(saved.fluid_ticks.map(({ x, y, z, i }) => [String([x & 15, y, z & 15]), i]))
  const isAir = line.palette.map(state => state.endsWith('air'))
  const fluids = line.palette.map(state => /^(water|lava)(\[|$)/.exec(state)?.[1])
  const { height } = line
  blocks.forEach((index, i) => {
    if (!fluids[index]) return
    const [x, y, z] = [Math.floor(i / height) & 15, i % height, Math.floor(i / height) >> 4]
    const open = (y > 0 && isAir[blocks[i - 1]]) || (x > 0 && isAir[blocks[i - height]]) ||
      (x < 15 && isAir[blocks[i + height]]) || (z > 0 && isAir[blocks[i - 16 * height]]) ||
      (z < 15 && isAir[blocks[i + 16 * height]])
    if (!open && (x % 15 === 0 || z % 15 === 0)) return
    const tick = ticks.get(String([x, line.min_y + y, z]))
    if (open ? !tick?.endsWith(fluids[index]) : tick) assert.fail(`${fluids[index]} at ${x},${y},${z} of ${line.x},${line.z}: tick ${tick}`)
  })
}

// `blockAt` gives a state's number, or undefined beyond the export. Returns how many villagers.
function checkVillages (located, entities, blockAt) {
  let housed = 0
  for (const { name, box } of located.filter(({ type }) => type === 'village').flatMap(({ pieces }) => pieces)) {
    if ([[0, 2], [3, 5]].some(([x, z]) => blockAt([box[x], 0, box[z]]) === undefined)) continue
    const found = []
    for (let x = box[0]; x <= box[3]; x++) {
      for (let z = box[2]; z <= box[5]; z++) {
        for (let y = box[1]; y <= box[4]; y++) found.push({ ...stateOf(blockAt([x, y, z])), place: [x, y, z] })
      }
    }
    const all = block => found.filter(state => state.name === block)
    const residents = entities.filter(({ id, position }) => id === 'villager' && holds(box, position))
    const feet = all('red_bed').filter(bed => bed.properties.part === 'foot')
    for (const { place, properties: { facing } } of feet) {
      assert.deepEqual(stateOf(blockAt(moved(place, STEPS[facing]))).properties, { facing, occupied: 'false', part: 'head' })
    }
    assert.ok(feet.length >= residents.length, `the ${name} at ${box} lacks a bed`)
    for (const { variant } of residents) {
      const colleagues = residents.filter(other => other.variant === variant)
      assert.equal(all(JOB_SITES[variant]).length, colleagues.length, `job sites of the ${variant} at ${box}`)
    }
    assert.equal(all('bell').length, name === 'well' ? 1 : 0)
    housed += residents.length
  }
  return housed
}

// Returns whether there is one.
function checkCompass (chunks, located, spawn, printed) {
  const trackerOf = entity => entity.Items?.[0]?.components?.['minecraft:lodestone_tracker']
  const chests = chunks.flatMap(chunk => chunk.block_entities).filter(trackerOf)
  if (chests.length === 0) {
    assert.match(printed, /no End portal/)
    return false
  }
  const [{ x, y, z }] = chests
  const { pos } = trackerOf(chests[0]).target
  assert.equal(chests.length, 1)
  assert.ok(Math.hypot(x - spawn[0], y - spawn[1], z - spawn[2]) < 16, 'the compass is far from the spawn')
  assert.ok(printed.includes(String(pos)) && printed.includes(String([x, y, z])))
  assert.ok(located.flatMap(({ pieces }) => pieces ?? []).some(({ name, box }) => name === 'portal_room' && holds(box, pos)))
  return true
}

module.exports = { isAddition, checkTicks, checkVillages, checkCompass }
