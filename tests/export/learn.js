// usage: learn.js SAVE SOURCE > real-save.json
// Writes down the keys and types of a world that the game saved. SOURCE says whose it is.
'use strict'
const fs = require('fs')
const path = require('path')
const zlib = require('zlib')
const nbt = require('prismarine-nbt')
const { Survey } = require('./shapes')

const [save, source] = process.argv.slice(2)
const LINE = 90
// Players and time made these, and no generator does.
const NOT_GENERATED = /DUMMY|arrow|boat|bullet|falling|fireball|orb|trader|trident|entity item$|glow_item|hopper_mine/

function * chunksIn (file) {
  const bytes = fs.readFileSync(file)
  for (let slot = 0; slot < 1024 && bytes.length > 8192; slot++) {
    const at = (bytes.readUInt32BE(slot * 4) >> 8) * 4096
    if (at) yield nbt.parseUncompressed(zlib.inflateSync(bytes.subarray(at + 5, at + 4 + bytes.readUInt32BE(at)))).value
  }
}

function inLines (keys) {
  const lines = []
  for (const key of keys) {
    if (lines.length > 0 && lines.at(-1).length + key.length < LINE) lines.push(`${lines.pop()} ${key}`)
    else lines.push(key)
  }
  return lines
}

const survey = new Survey()
const level = nbt.parseUncompressed(zlib.gunzipSync(fs.readFileSync(path.join(save, 'level.dat')))).value
delete level.Data.value.Player
survey.add('level', level)
for (const file of fs.readdirSync(save, { recursive: true }).filter(name => /(region|entities).*\.mca$/.test(name))) {
  for (const chunk of chunksIn(path.join(save, file))) {
    if (chunk.Entities) survey.add('entity chunk', chunk)
    else if (chunk.Status.value === 'minecraft:full') survey.add('chunk', chunk)
    else Object.values(chunk.structures.value.starts.value).forEach(start => survey.add('start', start.value))
  }
}

// What all mobs have stands once, under "mob".
const facts = [...survey.kinds.keys()].filter(kind => !NOT_GENERATED.test(kind)).sort().map(kind => [kind, survey.factsOf(kind)])
const isMob = keys => keys.includes('PersistenceRequired:byte')
const mob = facts.map(([, keys]) => keys).filter(isMob).reduce((a, b) => a.filter(key => b.includes(key)))
const own = facts.map(([kind, keys]) => [kind, inLines(isMob(keys) ? keys.filter(key => !mob.includes(key)) : keys)])
console.log(JSON.stringify({ source, kinds: { mob: inLines(mob), ...Object.fromEntries(own) } }, null, 1))
