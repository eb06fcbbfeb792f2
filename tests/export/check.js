// usage: check.js TERRARIUM SAMPLE SCRATCH    Run from the top of the source tree.
'use strict'
const assert = require('assert/strict')
const { execFileSync } = require('child_process')
const fs = require('fs')
const path = require('path')
const nbt = require('prismarine-nbt')
const anvil = require('prismarine-provider-anvil')
const { VERSION, game, bare, parseState } = require('./game')
const { bigOf, blocksOf, checkChunk, checkEntities } = require('./chunks')
const { checkVillages, checkCompass } = require('./additions')
const { Survey, checkShapes } = require('./shapes')
const { checkPalette, checkModernStates, checkSigns, checkLoot } = require('./tables')

const [program, sample, scratch] = process.argv.slice(2)
const Anvil = anvil.Anvil(VERSION)
const FOLDERS = { overworld: '', nether: 'DIM-1', end: 'DIM1' }
const TYPE_OF_START = {
  village_plains: 'village',
  village_desert: 'village',
  jungle_pyramid: 'jungle_temple',
  swamp_hut: 'witch_hut'
}
const MODERN_STARTS = [
  ...['village_taiga', 'pillager_outpost', 'mansion', 'monument', 'ancient_city', 'trail_ruins', 'trial_chambers']
    .map(type => ['overworld', `${type}:0,0`]),
  ['overworld', 'igloo:-2,-2', 'shipwreck:0,0', 'buried_treasure:1,-2', 'ocean_ruin_warm:-2,1', 'mineshaft_mesa:0,-1'],
  ['overworld', 'desert_pyramid:-2,-2', 'jungle_pyramid:1,-2', 'swamp_hut:-2,1', 'ruined_portal:1,1', 'stronghold:0,0'],
  ['nether', 'bastion_remnant:0,0', 'nether_fossil:-2,-2', 'fortress:-1,-1'],
  ['end', 'end_city:0,0']
]
const CLASSICUBE_IDS = { air: 0, stone: 1, grass_block: 2, dirt: 3, bedrock: 7, water: 9, lava: 11, sand: 12, oak_log: 17, end_stone: 52 }

const run = (file, args) => execFileSync(file, args, { encoding: 'utf8', maxBuffer: 1 << 30 })
const jsonLines = text => text.split('\n').filter(Boolean).map(line => JSON.parse(line))
const terrarium = (...parts) => run(program, parts.flat())
const typeOf = name => TYPE_OF_START[name] ?? name
const isOfCity = ({ type }) => type === 'city' || type === 'station' // the game has no such starts
const met = new Set()
const survey = new Survey()

// The part of an area that a dimension has, as arguments; or null.
function within (area, side) {
  const [x0, z0, x1, z1] = area.map((n, i) => i < 2 ? Math.max(n, -side / 2) : Math.min(n, side / 2 - 1))
  return x0 <= x1 && z0 <= z1 ? ['--chunks', `${x0},${z0}:${x1},${z1}`] : null
}

function checkSample () {
  const [palette, modernStates, signs, ...lines] = jsonLines(run(sample, []))
  checkPalette(palette)
  checkModernStates(modernStates)
  checkSigns(signs)
  for (let i = 0; i < lines.length; i += 2) {
    assert.equal(lines[i].palette.length, palette.length)
    checkChunk(nbt.parseUncompressed(Buffer.from(lines[i + 1], 'hex')), lines[i])
  }
}

// The game saves a monument as its building alone.
const savedPieces = ({ type, pieces }) => type === 'monument' ? pieces.slice(0, 1) : pieces

function checkStarts (chunks, located) {
  const starts = chunks.flatMap(chunk => Object.values(chunk.structures.starts))
  assert.deepEqual(
    starts.map(s => JSON.stringify([typeOf(bare(s.id)), [s.ChunkX, s.ChunkZ], s.Children.map(p => p.BB)])).sort(),
    located.map(s => JSON.stringify([typeOf(s.type), s.chunk, savedPieces(s).map(p => p.box)])).sort())
  for (const start of starts) {
    met.add(typeOf(bare(start.id)))
    assert.ok(!start.Children.some(({ id }) => id === 'minecraft:jigsaw'), 'a jigsaw piece needs its template')
    const packed = bigOf([start.ChunkZ, start.ChunkX])
    for (const { xPos: x, zPos: z, structures } of chunks) {
      const touched = start.Children.some(({ BB }) =>
        BB[0] >> 4 <= x && x <= BB[3] >> 4 && BB[2] >> 4 <= z && z <= BB[5] >> 4)
      const near = Math.max(Math.abs(x - start.ChunkX), Math.abs(z - start.ChunkZ)) <= 8
      if (touched && near) assert.ok(structures.References[start.id].map(bigOf).includes(packed))
    }
  }
}

// The reader would create a file that is missing.
const hasRegion = (reader, { x, z }) => fs.existsSync(reader.regionFileName(x, z))

// Map renderers skip a chunk whose time is 0.
function checkTime (reader, { x, z }) {
  const header = fs.readFileSync(reader.regionFileName(x, z))
  assert.ok(header.readUInt32BE(4096 + 4 * ((z & 31) * 32 + (x & 31))) > 0)
}

async function load (reader, kind, place) {
  const tag = hasRegion(reader, place) ? await reader.loadRaw(place.x, place.z) : null
  if (tag) survey.add(kind, tag.value)
  if (tag) checkTime(reader, place)
  return tag
}

// Returns the saved chunks and the structures that `locate` lists.
async function checkDimension (folder, options, lootIds, uuids) {
  const regions = new Anvil(path.join(folder, 'region'))
  const entities = new Anvil(path.join(folder, 'entities'))
  const chunks = []
  const lines = jsonLines(terrarium('chunk', options))
  for (const line of lines) {
    chunks.push(checkChunk(await load(regions, 'chunk', line), line))
    checkEntities(await load(entities, 'entity chunk', line), line, uuids)
    for (const entity of [...line.block_entities, ...line.entities]) {
      met.add(entity.id)
      for (const { id } of entity.items ?? []) assert.ok(lootIds.has(id), `${id} is in no table that was read`)
    }
  }
  const located = jsonLines(terrarium('locate', options, '--json', '--pieces'))
  located.filter(isOfCity).forEach(({ type }) => met.add(type))
  checkStarts(chunks, located.filter(place => !isOfCity(place)))
  const blockAt = ([x, y, z]) => chunks.find(chunk => chunk.xPos === x >> 4 && chunk.zPos === z >> 4)
    ?.column.getBlockStateId({ x: x & 15, y, z: z & 15 })
  if (checkVillages(located, lines.flatMap(line => line.entities), blockAt) > 0) met.add('furnished house')
  await regions.close()
  await entities.close()
  return { chunks, located }
}

function checkFooting (world, [x, y, z]) {
  const [line] = jsonLines(terrarium('chunk', world, `${x >> 4},${z >> 4}`))
  const feet = ((z & 15) * 16 + (x & 15)) * line.height + y - line.min_y
  const blocks = [...blocksOf(line).subarray(feet - 1, feet + 2)]
    .map(index => game.blocksByName[parseState(line.palette[index]).name])
  assert.deepEqual(blocks.map(block => block.boundingBox), ['block', 'empty', 'empty'])
  assert.ok(!blocks.some(block => ['water', 'lava'].includes(block.name)))
}

async function checkJava ({ seed, size = 54, area, more = [] }, lootIds) {
  const world = ['--seed', seed, '--size', String(size), ...more]
  const folder = path.join(scratch, 'wörld 🌍')
  const printed = terrarium('export', world, within(area, size), '--overwrite', '-o', folder)
  survey.add('level', (await nbt.parse(fs.readFileSync(path.join(folder, 'level.dat')))).parsed.value)
  const level = await anvil.level.readLevel(path.join(folder, 'level.dat'))
  assert.equal(level.DataVersion, game.version.dataVersion)
  assert.equal(level.Version.Name, VERSION)
  assert.equal(BigInt.asIntN(64, bigOf(level.WorldGenSettings.seed)), BigInt(seed))
  assert.equal(level.BorderSize, (Math.max(area[2] - area[0], area[3] - area[1]) + 1) * 16)
  assert.deepEqual(level.DragonFight.Gateways, [])
  assert.ok(game.biomesByName[bare(level.WorldGenSettings.dimensions['minecraft:overworld'].generator.settings.biome)])
  const [x, z] = [level.SpawnX >> 4, level.SpawnZ >> 4]
  assert.ok(x >= area[0] && z >= area[1] && x <= area[2] && z <= area[3], 'the spawn is outside')
  checkFooting(world, [level.SpawnX, level.SpawnY, level.SpawnZ])

  const uuids = new Set()
  let count = 0
  for (const [dimension, name] of Object.entries(FOLDERS)) {
    const part = within(area, dimension === 'overworld' ? size : 18)
    if (!part) continue
    const { chunks, located } = await checkDimension(path.join(folder, name), [...world, '--dim', dimension, ...part], lootIds, uuids)
    const spawn = [level.SpawnX, level.SpawnY, level.SpawnZ]
    if (dimension === 'overworld' && checkCompass(chunks, located, spawn, printed)) met.add('compass')
    count += chunks.length
  }
  console.log(`seed ${seed}: ${count} chunks and ${uuids.size} entities read back`)
}

// Exports the chunks around forced starts. They may hold no place to stand, so the spawn is not checked.
async function checkModernStart ([dimension, ...starts], lootIds) {
  const forced = starts.flatMap(start => ['--force', start])
  const options = ['--seed', '3', '--terrain', 'modern', ...forced, '--chunks', '-2,-2:1,1']
  const types = starts.map(start => start.split(':')[0])
  const folder = path.join(scratch, types[0])
  terrarium('export', options, '--overwrite', '-o', folder)
  for (const type of types) met.delete(typeOf(type))
  await checkDimension(path.join(folder, FOLDERS[dimension]), [...options, '--dim', dimension], lootIds, new Set())
  for (const type of types) assert.ok(met.has(typeOf(type)), `no ${type} was exported`)
}

async function checkClassicube (world, area) {
  const file = path.join(scratch, 'map.cw')
  const part = within(area, 54)
  terrarium('export', world, part, '--overwrite', '-o', file)
  const { parsed } = await nbt.parse(fs.readFileSync(file), 'big')
  const map = nbt.simplify(parsed)
  assert.deepEqual([parsed.name, map.FormatVersion, map.UUID.length], ['ClassicWorld', 1, 16])
  assert.deepEqual([map.X, map.Z], [(area[2] - area[0] + 1) * 16, (area[3] - area[1] + 1) * 16])
  assert.equal(map.BlockArray.length, map.X * map.Y * map.Z)
  const ids = new Map(Object.entries(CLASSICUBE_IDS))
  const defined = Object.values(map.Metadata.CPE.BlockDefinitions).map(({ ID }) => ID & 255)
  assert.equal('EnvColors' in map.Metadata.CPE, world.includes('--dim'))
  const lines = jsonLines(terrarium('chunk', world, part))
  for (const line of lines) {
    blocksOf(line).forEach((index, i) => {
      const place = Math.floor(i / line.height)
      const [x, z] = [(line.x - area[0]) * 16 + (place & 15), (line.z - area[1]) * 16 + (place >> 4)]
      const id = map.BlockArray[(i % line.height * map.Z + z) * map.X + x] & 255
      const state = line.palette[index]
      if (!ids.has(state)) ids.set(state, id)
      if (id !== ids.get(state) || (id > 65 && !defined.includes(id))) assert.fail(`${state} became ${id}`)
    })
  }
  checkFooting(world, [map.Spawn.X + area[0] * 16, map.Spawn.Y + lines[0].min_y, map.Spawn.Z + area[1] * 16])
  console.log(`a ClassiCube map of ${map.X}x${map.Y}x${map.Z} read back`)
}

async function main () {
  fs.rmSync(scratch, { recursive: true, force: true })
  fs.mkdirSync(scratch, { recursive: true })
  checkSample()
  const lootIds = checkLoot()
  const forced = ['village:-3,-3', 'stronghold:2,1', 'mineshaft:0,0', 'fortress:0,0', 'desert_pyramid:3,-4',
    'jungle_temple:-4,3', 'witch_hut:3,4'].flatMap(start => ['--force', start])
  await checkJava({ seed: '-4799683385747498410', area: [-6, -6, 5, 5], more: forced }, lootIds)
  await checkJava({ seed: '80888370576375432', area: [15, 2, 23, 10] }, lootIds)
  await checkJava({ seed: '1', size: 16, area: [-8, 5, -5, 7], more: ['--terrain', 'flat'] }, lootIds)
  await checkJava({ seed: '3', area: [-3, -2, 1, 1], more: ['--terrain', 'modern'] }, lootIds)
  await checkJava({ seed: '1', area: [-2, 8, 1, 10], more: ['--cities', 'tallbuildings'] }, lootIds)
  await checkJava({ seed: '3', area: [-11, 8, -10, 10], more: ['--terrain', 'modern', '--cities', 'default'] }, lootIds)
  await checkClassicube(['--seed', '1', '--cities', 'tallbuildings'], [0, 10, 1, 11])
  for (const start of MODERN_STARTS) await checkModernStart(start, lootIds)
  await checkClassicube(['--seed', '3', '--terrain', 'modern'], [-2, -1, 1, 0])
  await checkClassicube(['--seed', '1'], [-4, -2, 3, 2])
  await checkClassicube(['--seed', '1', '--dim', 'nether'], [-1, -1, 0, 1])
  await checkClassicube(['--seed', '1', '--dim', 'end'], [-1, -1, 0, 1])
  for (const wanted of ['furnished house', 'compass', 'chest', 'mob_spawner', 'dispenser', 'villager', 'sheep', 'village', 'stronghold',
    'mineshaft', 'fortress', 'desert_pyramid', 'jungle_temple', 'witch_hut', 'trial_spawner', 'vault',
    'brushable_block', 'decorated_pot', 'shulker', 'piglin', 'elder_guardian', 'city', 'station', 'cat']) {
    assert.ok(met.has(wanted), `the worlds checked have no ${wanted}`)
  }
  const unknown = checkShapes(survey, require('./real-save.json'))
  console.log(`${survey.kinds.size - unknown.length} kinds of thing have the keys and types of a real save`)
  console.log(`It has none of these to compare: ${unknown.sort().join(', ')}`)
  console.log('The exports are sound.')
}

main().catch(error => {
  console.error(error)
  process.exit(1)
})
